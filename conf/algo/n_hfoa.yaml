# The paper's n-HFOA: every first fly is built by NIH.
format_version: 2
name: hfoa
init: nih
