"""One calculation of a day's ledger, with what lies behind it."""

from datetime import datetime
from typing import NamedTuple

from core.models import Resource
from rules.settlement import Basis, Calculation
from settlement.day_inputs.measuring import Measured
from settlement.fingerprints import fingerprint

Place = tuple[datetime, int | None, str]
"""What a sheet is known by from one version to the next: its hour, its resource and its subject."""

_BASIS_REMARKS = {
    Basis.DIRECTED: "Staff forced it in or added it as a replacement, so it set no price.",
    Basis.TEST_ENVIRONMENT: "In the test environment, its rates are the lowest offers of those selected.",
}


class Sheet(NamedTuple):
    """`title` names a calculation that is about neither a resource nor all load."""

    start: datetime
    calculation: Calculation
    fingerprints: dict[str, str]
    resource: Resource | None = None
    measured: Measured | None = None
    title: str = ""

    @property
    def place(self) -> Place:
        return self.start, self.calculation.resource_id, self.calculation.subject

    @property
    def name(self) -> str:
        return self.resource.name if self.resource else self.title

    @property
    def gap_seconds(self) -> int:
        return self.measured.gap_seconds if self.measured else 0

    @property
    def remark(self) -> str:
        remarks = (
            [_BASIS_REMARKS.get(self.measured.duty.basis), self.measured.remark] if self.measured else []
        )
        return " ".join(filter(None, remarks))


def shared_sheet(start: datetime, charge: Calculation, title: str = "") -> Sheet:
    """The sheet of an amount that is passed on to load."""
    return Sheet(start, charge, {charge.shared_by: fingerprint(charge.weights)}, title=title)
