"""Engineering only: no Prefect, no files, no printing. Units are kN, m, t and s."""
