"""Load obligations and statements."""
