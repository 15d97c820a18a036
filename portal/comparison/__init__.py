"""One fleet's day under each rulebook, side by side."""
