"""Reads that take some working out. Sums are taken in Python, where they are exact."""
