"""Every write to settlement's inputs, to statements and to disputes."""
