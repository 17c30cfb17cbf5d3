"""Colombia: NSR-10."""
