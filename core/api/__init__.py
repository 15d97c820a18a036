"""What every app's REST API shares, and the routes for core's own objects."""
