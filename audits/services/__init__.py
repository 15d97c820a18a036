"""Every write to telemetry, scores, audit tests and audit reports."""
