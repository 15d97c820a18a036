"""The column that holds the state which one hour's score passes to the next."""

import struct
from base64 import b64encode
from typing import TYPE_CHECKING, Any

from django.db import models

from rules.scoring import Carry

if TYPE_CHECKING:
    _BinaryField = models.BinaryField[Carry | None, Carry | None]
else:
    _BinaryField = models.BinaryField

# Samples off regulation and of grace, two outputs, and how many highs and lows follow.
HEADER = struct.Struct("<IIddHH")


def pack_carry(carry: Carry) -> bytes:
    """Ten bytes for each high or low. Floats are kept whole, so that a score can be drawn again exactly.

    >>> carry = Carry(0, 3, 150.1, 1 / 3, (2, 1), (151.0, 150.1), (1,), (150.1,))
    >>> len(pack_carry(carry)), unpack_carry(pack_carry(carry)) == carry
    (58, True)
    """
    highs, lows = len(carry.high_ages), len(carry.low_ages)
    state = carry.off_samples, carry.grace_samples_left, carry.perfect_mw, carry.slow_mw
    peaks = *carry.high_ages, *carry.low_ages, *carry.highs_mw, *carry.lows_mw
    return HEADER.pack(*state, highs, lows) + struct.pack(_peaks_format(highs + lows), *peaks)


def unpack_carry(packed: bytes | memoryview) -> Carry:
    off_samples, grace_samples_left, perfect_mw, slow_mw, highs, lows = HEADER.unpack_from(packed)
    peaks = struct.unpack_from(_peaks_format(highs + lows), packed, HEADER.size)
    ages, levels_mw = peaks[: highs + lows], peaks[highs + lows :]
    sides = ages[:highs], levels_mw[:highs], ages[highs:], levels_mw[highs:]
    return Carry(off_samples, grace_samples_left, perfect_mw, slow_mw, *sides)


def _peaks_format(count: int) -> str:
    return f"<{count}H{count}d"


class CarryField(_BinaryField):
    """Holds a `Carry`, or None."""

    def from_db_value(self, value: bytes | memoryview | None, *_: Any) -> Carry | None:
        return unpack_carry(value) if value else None

    def get_prep_value(self, value: Carry | None) -> bytes | None:
        return pack_carry(value) if value else None

    def to_python(self, value: Any) -> Carry | None:
        return self.from_db_value(super().to_python(value)) if isinstance(value, str) else value

    def value_to_string(self, obj: models.Model) -> str:
        return b64encode(self.get_prep_value(getattr(obj, self.attname)) or b"").decode()
