"""Taking in uploads, and working through them."""
