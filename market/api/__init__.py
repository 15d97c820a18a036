"""API routes for requirements, prices and selections."""
