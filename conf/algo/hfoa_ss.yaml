# The paper's HFOAss: the smell search alone.
format_version: 2
name: hfoa
vision: false
