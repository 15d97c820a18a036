"""The market arithmetic: plain functions on dataclasses and arrays, with no Django, clock or I/O."""
