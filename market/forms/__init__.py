"""Forms for requirements, steering and what-ifs."""
