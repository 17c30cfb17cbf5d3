"""Workbooks and their Spanish and English text."""
