"""Refusals that belong to pages, beside those in `rules.errors`."""

from django.http import Http404


class NoSuchPage(Http404):
    """A 404 whose reason may be shown. Any other must not tell a missing object from a hidden one."""
