"""What production must be told. Nothing here has a default, so that no portal runs on a known secret."""

from collections.abc import Mapping

from rules.errors import InvalidInput, Problem

SHORTEST_KEY = 50
FEWEST_DIFFERENT_CHARACTERS = 5

# Each variable, how its value begins, and what it holds.
_NEEDED = {
    "PORTAL_URL": ("https://", "the https:// address at which users reach the portal"),
    "DATABASE_URL": ("postgres", "a PostgreSQL database, as postgres://USER:PASSWORD@HOST/NAME"),
    "CELERY_BROKER_URL": ("redis", "a Redis server, as redis://:PASSWORD@HOST/0"),
    "STATIC_ROOT": ("/", "the full path of the folder that `collectstatic` filled"),
}


def check(environment: Mapping[str, str]) -> None:
    """Refuse to start, naming everything that is missing."""
    wanted = {
        name: what
        for name, (start, what) in _NEEDED.items()
        if not environment.get(name, "").startswith(start)
    }
    key = environment.get("SECRET_KEY", "")
    if len(key) < SHORTEST_KEY or len(set(key)) < FEWEST_DIFFERENT_CHARACTERS:
        wanted["SECRET_KEY"] = (
            f"{SHORTEST_KEY} or more random characters, such as `openssl rand -hex 32` prints"
        )
    InvalidInput.raise_for(
        Problem("not_set", f"In production this must be {what}.", name) for name, what in wanted.items()
    )
