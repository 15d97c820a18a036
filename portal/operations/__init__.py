"""Running the portal in production: health, metrics, logs, backups and the move to PostgreSQL."""
