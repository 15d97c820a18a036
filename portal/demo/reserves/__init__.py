"""A small simulated market with forward and real-time reserves."""
