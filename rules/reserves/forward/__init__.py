"""The forward reserve market (Market Rule 1 §III.9): its calendar, its auction and what is delivered."""
