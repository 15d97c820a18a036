"""Short digests of inputs, by which a change and its cause are told."""

import hashlib
from collections.abc import Mapping
from decimal import Decimal

import msgspec

from rules.money import plain

LMP = "lmp"
"""The one fingerprint that is not named for a cause."""

_ENCODER = msgspec.json.Encoder()


def fingerprint(*values: object) -> str:
    return hashlib.blake2b(_ENCODER.encode(values), digest_size=6).hexdigest()


def owners_fingerprint(owners: Mapping[int, Decimal]) -> str:
    return fingerprint([(pk, plain(percent)) for pk, percent in owners.items()])
