"""What reading a file gives."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import TYPE_CHECKING, Any, Self, TypeVar

from core.files.rows import Row
from rules import resources
from rules.errors import InvalidInput

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

    from rules.telemetry import Readings

SomeRow = TypeVar("SomeRow", bound=Row)


class Kind(StrEnum):
    OFFERS = "offers"
    LEGACY_OFFERS = "legacy_offers"
    PJM_OFFERS = "pjm_offers"
    REQUIREMENTS = "requirements"
    REQUIREMENT_SCHEDULE = "requirement_schedule"
    SYSTEM_DATA = "system_data"
    LOAD_OBLIGATIONS = "load_obligations"
    ENERGY_OFFERS = "energy_offers"
    UNITS = "units"
    PAYMENTS = "payments"
    TELEMETRY = "telemetry"
    SIGNAL = "signal"

    @property
    def label(self) -> str:
        """The kind as it reads in a sentence."""
        return _LABELS.get(self, self.replace("_", " "))


_LABELS = {
    Kind.LEGACY_OFFERS: "isone-legacy offers",
    Kind.PJM_OFFERS: "pjm-2015 offers",
    Kind.REQUIREMENTS: "hourly requirements",
    Kind.REQUIREMENT_SCHEDULE: "a requirement schedule",
    Kind.SYSTEM_DATA: "prices or system load",
    Kind.SIGNAL: "a regulation signal",
}


@dataclass(frozen=True, slots=True, eq=False)
class Signal:
    """Values from −1 to 1, or area control error in MW, at rising milliseconds since 1970 UTC.

    `name` is which of a market's two signals it is, if its heading or the user says.
    """

    time_ms: "NDArray[np.int64]"
    values: "NDArray[np.float64]"
    is_ace: bool
    name: resources.Signal | None = None

    def without_ace(self) -> Self:
        """Refuse area control error."""
        if self.is_ace:
            message = "This file holds area control error in MW. Mileage needs a signal from −1 to 1."
            raise InvalidInput.because("not_a_signal", message)
        return self


@dataclass(frozen=True, slots=True, eq=False)
class Document:
    """A file's content: `telemetry` or `signal` for those two kinds, and sorted `rows` for the others."""

    kind: Kind
    format: str
    warnings: tuple[str, ...] = ()
    rows: list[Any] = field(default_factory=list)
    telemetry: "dict[str, Readings]" = field(default_factory=dict)
    recorded_signal: Signal | None = None

    @property
    def signal(self) -> Signal:
        if self.recorded_signal is None:
            raise self._not_one_of(Kind.SIGNAL)
        return self.recorded_signal

    def expect(self, *kinds: Kind) -> Self:
        """Refuse a file of any other kind."""
        if self.kind not in kinds:
            raise self._not_one_of(*kinds)
        return self

    def rows_of(self, row_type: type[SomeRow]) -> list[SomeRow]:
        """The rows with their type. Call `expect` first: asking for another type is a bug."""
        if self.rows and not isinstance(self.rows[0], row_type):
            raise TypeError(f"A file of {self.kind.label} holds no {row_type.__name__}.")
        return self.rows

    def _not_one_of(self, *kinds: Kind) -> InvalidInput:
        needed = " or ".join(kind.label for kind in kinds)
        return InvalidInput.because(
            "wrong_kind",
            f"This file holds {self.kind.label}, but {needed} should be given here. "
            "Choose another file, or compare its columns with the template's.",
        )
