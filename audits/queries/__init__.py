"""Reads that take some working out. Settlement needs only `official_scores`."""

from audits.queries.scores import official_scores

__all__ = ["official_scores"]
