"""A simulated market, built by calling the same services as pages and the API do."""
