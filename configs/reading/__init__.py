"""Readers: the files that people keep, turned into checked records."""
