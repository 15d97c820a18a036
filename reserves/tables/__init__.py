"""The tables of the reserve pages."""
