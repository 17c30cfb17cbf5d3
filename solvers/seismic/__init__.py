"""Seismic codes behind one protocol."""
