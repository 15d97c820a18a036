"""Participants, users, resources, jobs, the change log, and file, PDF and chart helpers."""
