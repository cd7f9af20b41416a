# The paper's HFOAvs: the vision search alone.
format_version: 1
name: hfoa
smell: false
