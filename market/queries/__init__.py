"""Reads of requirements, system data, selection results and prices."""
