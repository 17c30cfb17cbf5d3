"""The comparison workbook."""

from reports.workbook.assembly import write_comparison

__all__ = ["write_comparison"]
