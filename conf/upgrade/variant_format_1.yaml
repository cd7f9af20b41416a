# A variant file of format version 1 was written for release 0.2.0 or earlier. For the parameters
# that it leaves out, these values keep its meaning. They must never follow today's defaults.
hfoa:
  population: 3
  nih_share: 0.4
  omega1: 0.708
  pull_all: false
  all_pairs: false
  smell_tries: 3
  vision_tries: 6
  neighbours: 16
  field_of_view: 4
  turn_steps: 500
  gather: true
  gather_every: 1
  gather_worst_only: true
  restarts: true
ga: {population: 30, tournament: 2, crossover_rate: 0.3, mutation_rate: 0.9, neighbours: 15, ruin_rate: 0.5}
cgh: {population: 8, generations: 5, runs: 10, reopened: 0.5, local_search: true}
mapso: {relinking: end}
ma: {renewal: true}
ahsa: {renewal: true}
ts: {renewal: true}
sisr: {vehicle_rate: 0.0}
