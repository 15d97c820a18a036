"""The `regportal` command."""
