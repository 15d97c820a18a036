"""What reserve earns and who pays for it (Market Rule 1 §III.9 and §III.10)."""
