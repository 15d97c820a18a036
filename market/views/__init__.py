"""Pages for requirements, prices and selections."""
