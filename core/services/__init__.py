"""Every write to participants, users, resources, jobs, notices and the change log."""
