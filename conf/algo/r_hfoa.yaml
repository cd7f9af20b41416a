# The paper's r-HFOA: every first fly is random.
format_version: 2
name: hfoa
init: random
