"""Pages for forward and real-time reserves."""
