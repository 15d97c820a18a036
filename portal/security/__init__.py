"""Second factors, rate limits, and the guards on requests and on the change log."""
