"""Pages for jobs, notices, the change log and API tokens."""
