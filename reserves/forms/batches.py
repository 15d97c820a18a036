"""For a form whose one entry becomes a batch of rows."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from rules.errors import Problem, Refusal


@contextmanager
def as_one_entry(**fields: str) -> Iterator[None]:
    """Show each kind of fault once, beside its field, renamed by `fields`."""
    try:
        yield
    except Refusal as refusal:
        firsts: dict[tuple[str, str | None], Problem] = {}
        for each in refusal.problems:
            field = fields.get(each.field or "", each.field)
            firsts.setdefault((each.code, field), replace(each, field=field, row=None))
        raise type(refusal)(firsts.values()) from refusal
