"""How a statement's kinds of line are grouped into tables and columns."""

from collections import defaultdict
from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

from django.utils.text import slugify

from rules.money import ZERO
from rules.reserves.settlement.line_kinds import FORWARD_CREDIT
from rules.settlement import LineKind
from settlement.models import MonthlyStatement, Statement
from settlement.records import Subtotal, total_of


@dataclass(frozen=True)
class Section:
    """The kinds of line that a statement has from one market. If it has no others, they need no `title`."""

    title: str
    kinds: Sequence[LineKind]

    @property
    def is_forward(self) -> bool:
        return any(kind.section == FORWARD_CREDIT.section for kind in self.kinds)

    @property
    def subject(self) -> str:
        """What its rows are about, besides load. Forward reserve is owed by a portfolio, not a unit."""
        return "Obligation" if self.is_forward else "Resource"

    @property
    def subtotals_heading(self) -> str:
        return self.heading(f"By {self.subject.lower()}")

    def total_in(self, amounts: Mapping[str, Decimal]) -> Decimal:
        return sum_within(amounts, (kind.code for kind in self.kinds)) or ZERO

    def heading(self, words: str) -> str:
        return f"{self.title}, {words.lower()}" if self.title else words

    def name(self, table: str) -> str:
        return slugify(f"{self.title} {table}")

    def has(self, kinds: Container[str]) -> bool:
        return not self.title or any(kind.code in kinds for kind in self.kinds)


def sections_of(kinds: Sequence[LineKind], total: Subtotal) -> list[Section]:
    """Regulation and the two reserve markets together have too many kinds of line for one table."""
    found = defaultdict(list)
    for kind in kinds:
        if kind.code in total.amounts:
            found[kind.section].append(kind)
    if len(found) < 2:
        return [Section("", next(iter(found.values()), []))]
    return [Section(title, its_kinds) for title, its_kinds in found.items()]


def sections_in(statement: Statement | MonthlyStatement) -> list[Section]:
    return sections_of(statement.imprint.kinds, total_of(statement.subtotals))


def groups_of(sections: Sequence[Section]) -> dict[str, list[str]]:
    """The kinds to add up under each label: one kind each or, with several sections, one section each."""
    if sections[1:]:
        return {section.title: [kind.code for kind in section.kinds] for section in sections}
    return {kind.label: [kind.code] for kind in sections[0].kinds}


def sum_within(amounts: Mapping[str, Decimal], kinds: Iterable[str]) -> Decimal | None:
    found = [amounts[kind] for kind in kinds if kind in amounts]
    return sum(found, ZERO) if found else None
