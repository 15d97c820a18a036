"""Reads of reserve obligations, dispatches and prices."""
