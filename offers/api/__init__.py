"""API routes for offers."""
