"""The pages of statements, settling, disputes, revenue and shadow settlement."""
