"""ISO New England's Regulation Market (Market Rule 1 §III.14)."""
