# The options of each group come from the plugins' dataclasses: see framework/cli/config.py.
defaults:
  - algo: hfoa
  - problem: fssp
  - budget: default
  - tracking: mlflow
  - _self_

instance: null    # A name or a file. Unset: the problem's default instance.
seed: 1           # Fixes all randomness.
initial: null     # A solution file to continue from, such as an earlier result.json.
best_known: null  # A table of your own best-known values: instance, objective, vehicles.
output_dir: null  # Unset: a new folder under outputs/.
data_dir: null    # Where the public data sets are. Unset: $ROUTEBENCH_DATA, then the cache.
plots: true       # Whether to draw the pictures.
debug: false      # Run compiled code as plain Python, with tracebacks and checked indices.
profile: false    # Show where the time goes.
# The default timeout is 1.5 x budget.seconds + 10, or with no time budget an hour without progress.
timeout: null     # Seconds after which a run counts as hung.
plugins: []       # Python files to load as plugins, with no packaging.
