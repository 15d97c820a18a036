"""ISO New England's single-price regulation market, as it ran before 2015."""
