"""Every write to the reserve markets."""
