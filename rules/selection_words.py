"""What a rulebook calls the figures of a selection. A figure that it does not name is not shown."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Term:
    """A name as it would begin a sentence, and its unit.

    >>> str(Term("Capacity price", "$/MW")), Term("Capacity price", "$/MW").worded("Mean {}")
    ('Capacity price ($/MW)', 'Mean capacity price ($/MW)')
    """

    name: str
    unit: str = ""

    def __str__(self) -> str:
        return f"{self.name} ({self.unit})" if self.unit else self.name

    @property
    def per(self) -> str:
        """What follows an amount of dollars."""
        return self.unit.removeprefix("$")

    @property
    def in_sentence(self) -> str:
        return self.name[0].lower() + self.name[1:]

    def worded(self, pattern: str) -> str:
        """A heading that has more words around the name."""
        name = self.name if pattern.startswith("{}") else self.in_sentence
        return str(Term(pattern.format(name), self.unit))


@dataclass(frozen=True, slots=True)
class SelectionWords:
    """`figures` names what is shown of each resource, in order. The notes are sentences for the pages."""

    capacity: Term
    service: Term | None
    capacity_price: Term
    service_price: Term | None
    objective: Term
    figures: Mapping[str, Term]
    supply_axes: tuple[str, str]
    requirement_note: str
    price_note: str
    supply_note: str
    break_even_note: str
    revenue_note: str
    total_price: Term | None = None

    @property
    def amounts(self) -> dict[str, Term]:
        """The requirements that an hour has."""
        return {"capacity": self.capacity} | ({"service": self.service} if self.service else {})

    @property
    def prices(self) -> dict[str, Term]:
        """The prices that are published, by their fields."""
        service = {"service_price": self.service_price} if self.service_price else {}
        return {"capacity_price": self.capacity_price} | service
