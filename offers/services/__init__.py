"""Every write to regulation offers and energy offers."""
