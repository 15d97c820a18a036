"""Pages for performance and audits."""
