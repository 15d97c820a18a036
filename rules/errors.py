"""The one error hierarchy. Pages, the API and the command line each know how to show it."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Self


@dataclass(frozen=True, slots=True)
class Problem:
    """One thing that is wrong, or worth a warning: the rule's code, a sentence, and where it applies."""

    code: str
    message: str
    field: str | None = None
    row: int | None = None

    def at_row(self, row: int | None) -> "Problem":
        return replace(self, row=row)

    def __str__(self) -> str:
        place = [f"Row {self.row}"] if self.row is not None else []
        place += [self.field] if self.field else []
        return f"{', '.join(place)}: {self.message}" if place else self.message


class Refusal(Exception):
    """A request that was refused for reasons its sender can act on. Nothing was saved."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    @classmethod
    def because(cls, code: str, message: str, field: str | None = None, row: int | None = None) -> Self:
        return cls([Problem(code, message, field, row)])

    @classmethod
    def raise_for(cls, problems: Iterable[Problem]) -> None:
        """Refuse with every problem at once, if there is any."""
        if found := tuple(problems):
            raise cls(found)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class InvalidInput(Refusal):
    """The input cannot be read, or breaks a market rule."""


class NotAllowed(Refusal):
    """The sender's role does not permit this."""


class Conflict(Refusal):
    """The request is out of date, or clashes with what is stored."""


class TooOften(Refusal):
    """The sender has used up an allowance, and must wait."""


class MissingData(Refusal):
    """The work needs data that has not arrived."""
