"""Running one fleet's day under each rulebook: translate its offers, select, simulate and pay."""
