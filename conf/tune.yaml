defaults:
  - algo: hfoa
  - problem: fssp
  - budget: default
  - executor: local
  - tracking: mlflow
  - _self_

trials: null      # How many in all, the defaults included. Unset: 50, or the whole grid.
sampler: tpe      # tpe, random or grid.
space: {}         # Other ranges: space.NAME=[A,B,C], or space.NAME.low, .high, .step and .log.
only: []          # Tune these and those in `space`. Unset: all that declare a range.
instances: []     # Names, sets, globs or files, to be split in two. Unset: the set `generated`.
train: []         # The instances that trials run on. Unset: taken from `instances`.
holdout: []       # The instances that the winner is tested on. Unset: taken from `instances`.
seeds: 2          # Runs of a trial on each training instance.
holdout_seeds: 3  # Runs on each held-out instance, with seeds that no trial used.
pruning: true     # Whether to cut short the trials that fall behind the best.
seed: 1           # Fixes the sampler and the order of the runs.
jobs: null        # Local worker processes. Unset: all cores but one.
timeout: null     # Seconds after which a run is hung. Unset: 1.5 x budget + 10, or 3600.
storage: null     # A database URL for the study. Unset: study.db in the output folder.
study: null       # The study's name in that database. Unset: ALGORITHM_PROBLEM.
best_known: null  # A table of your own best-known values: instance, objective, vehicles.
output_dir: null  # Unset: a folder under outputs/ that the same command finds again.
data_dir: null    # Where the public data sets are. Unset: $ROUTEBENCH_DATA, then the cache.
plots: true       # Whether to draw the pictures.
plugins: []       # Python files to load as plugins, here and in the workers.
budget:
  per_task: false
  cpu_factor: 1.0
