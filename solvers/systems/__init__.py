"""Structural systems, and the one sizing loop that they share."""
