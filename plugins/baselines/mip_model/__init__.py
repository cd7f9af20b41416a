"""The mixed-integer model that the algorithm `mip` solves."""
