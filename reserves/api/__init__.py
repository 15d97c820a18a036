"""API routes for forward and real-time reserves."""
