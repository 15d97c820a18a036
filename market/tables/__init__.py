"""Columns that several of the market's pages share."""
