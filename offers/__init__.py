"""Offer entry, validation and windows."""
