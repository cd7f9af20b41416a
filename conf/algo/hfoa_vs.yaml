# The paper's HFOAvs: the vision search alone.
format_version: 2
name: hfoa
smell: false
