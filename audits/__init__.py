"""Telemetry, scores, envelopes and audit reports."""
