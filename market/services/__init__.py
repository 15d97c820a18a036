"""Every write to requirements, system data, selection runs and prices."""
