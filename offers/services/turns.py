"""Letting submissions into SQLite in the order in which they came."""

from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from threading import Lock

from django.db import connection, transaction

_turn = Lock()


@contextmanager
def transaction_in_turn() -> Iterator[None]:
    """SQLite's waiting writers sleep ever longer, so in a rush newcomers would keep overtaking them.

    A caller that is in a transaction holds the database already, and must not wait for those who want it.
    """
    must_queue = connection.vendor == "sqlite" and not connection.in_atomic_block
    with _turn if must_queue else nullcontext(), transaction.atomic():
        yield
