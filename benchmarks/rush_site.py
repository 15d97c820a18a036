"""The portal's settings with one more route, for the deadline rush."""

from portal.settings import *  # noqa: F403

ROOT_URLCONF = "benchmarks.rush_urls"
