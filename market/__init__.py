"""Requirement publication, system data, selection runs and prices."""
