"""A building as arrays of members, nodes, loads and masses."""
