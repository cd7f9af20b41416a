# The paper's HFOAss: the smell search alone.
format_version: 1
name: hfoa
vision: false
