"""Statics, modes and spectrum combination."""
