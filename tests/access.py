"""The words in which each app's `access.py` says who may use each of its URLs."""

from collections.abc import Callable
from dataclasses import dataclass

OURS = frozenset({"trader", "viewer", "administrator"})
TRADERS = frozenset({"trader", "administrator"})
STAFF = frozenset({"staff"})
OPERATOR = frozenset({"staff", "monitor"})
OWNERS = OURS | OPERATOR
"""Those who may read one of our participant's objects."""
SIGNED_IN = OWNERS | {"rival"}
ANYONE = SIGNED_IN | {None}


@dataclass(frozen=True)
class Access:
    """One URL and method. `args` and `data` are worked from the settled world, and must be valid.

    Objects belong to our participant, so that the rival is always the stranger.
    """

    name: str
    allowed: frozenset
    args: Callable = lambda world: []
    method: str = "get"
    data: Callable = lambda world: None
    format: str = "json"


def get(name, allowed, args=Access.args, data=Access.data):
    return Access(name, frozenset(allowed), args, data=data)


def post(name, allowed, args=Access.args, data=Access.data, **options):
    return Access(name, frozenset(allowed), args, **{"method": "post", "data": data, **options})


def generator(world):
    return [world.generator.pk]
