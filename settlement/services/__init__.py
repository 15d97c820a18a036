"""Every write to load obligations, settlements and statements."""
