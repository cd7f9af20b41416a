# Trial 0 of the study hfoa_fssp.
# No trial was better than the defaults in training. Keep the defaults.
format_version: 1
name: hfoa
population: 3
init: hybrid
nih_share: 0.4
omega1: 0.708
rule: nearest
w_sp: true
t_sp: true
t_re: true
smell: true
vision: true
two_opt: true
or_opt: true
two_opt_star: false
smell_tries: 3
vision_tries: 6
neighbours: 16
field_of_view: 4
scatter: 2
gather_every: 1
tolerance: 0.526
restarts: true
