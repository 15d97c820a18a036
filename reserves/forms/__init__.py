"""Forms for forward and real-time reserves."""
