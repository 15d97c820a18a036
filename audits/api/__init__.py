"""API routes for telemetry, scores and audits."""
