"""Settings, URLs, the Celery app, home pages, the `regportal` command and the demo."""
