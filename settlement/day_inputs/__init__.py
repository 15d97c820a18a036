"""Reading a day's inputs into the form that the rules settle, and noting what is missing or not final."""
