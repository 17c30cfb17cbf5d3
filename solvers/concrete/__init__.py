"""Reinforced concrete by NSR-10 Title C."""
