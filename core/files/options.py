"""What the user can say about a file that the file does not say itself."""

from dataclasses import dataclass, field
from typing import Literal
from zoneinfo import ZoneInfo

from core.files.document import Kind
from rules.errors import InvalidInput
from rules.resources import Signal


@dataclass(frozen=True, kw_only=True)
class ReadOptions:
    """None leaves a matter to be worked out from the file. msgspec writes and reads these as JSON."""

    time_zone: str = "America/New_York"
    """The zone of local times. An offset, a heading that names a zone and a publisher's own zone all win."""
    day_first: bool | None = None
    decimal_mark: Literal[".", ","] | None = None
    encoding: str | None = None
    sheet: str | None = None
    columns: dict[str, str] = field(default_factory=dict, hash=False)
    """Our column name to the file's heading, such as `{"actual_mw": "UNIT1.NET"}`."""
    unit: Literal["MW", "kW"] | None = None
    flip_sign: bool = False
    """Negate setpoint and output, a signal, or load."""
    flip_columns: tuple[str, ...] = ()
    """Negate only these of our columns."""
    interval_end: bool | None = None
    """Whether the stamps of a price, load or payment table close their intervals."""
    repeated_hour: Literal["first", "second"] | None = None
    """Which of autumn's two hours a local time means, where the file has only one of them."""
    signal: Signal | None = None
    """Which of a market's two signals a signal file holds."""
    kind: Kind | None = None
    """Consider only the formats of this kind."""

    def __post_init__(self) -> None:
        try:
            ZoneInfo(self.time_zone)
        except (KeyError, ValueError, OSError):
            raise InvalidInput.because(
                "unknown_time_zone",
                f"{self.time_zone!r} is not a time zone. Give a name such as America/New_York or UTC.",
                "time_zone",
            ) from None
        try:
            b"text".decode(self.encoding or "utf-8", "replace").encode()
        except (LookupError, ValueError):
            message = f"{self.encoding!r} is not a text encoding. Give a name such as utf-8 or cp1252."
            raise InvalidInput.because("unknown_encoding", message, "encoding") from None

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)


DEFAULT_OPTIONS = ReadOptions()
