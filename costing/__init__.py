"""Take-off, unit-price analyses and budgets."""
