"""The charts of requirements, prices and selection runs."""
