"""What users supply and keep: schemas, readers, code tables, price books and examples."""
