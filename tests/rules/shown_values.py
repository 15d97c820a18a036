"""Redoing a step from the text that a reader is shown, in exact fractions."""

import re
from decimal import Decimal
from fractions import Fraction
from math import floor


def value_of(text):
    text = re.sub(r"(?<=\d),(?=\d{3})|\$| MWh| MW| s\b", "", text)
    text = re.sub(r"\|(.*)\|", r"abs(\1)", text).translate(str.maketrans("×÷−", "*/-"))
    text = re.sub(r"([\d.]+)(%?)", lambda found: f"F('{found[1]}{'e-2' * bool(found[2])}')", text)
    return eval(text, {"__builtins__": {}, "F": Fraction, "abs": abs, "max": max, "min": min})


def in_cents(value, *, cut=False):
    cents = floor(abs(value) * 100 + (0 if cut else Fraction(1, 2)))
    return Decimal(cents if value >= 0 else -cents) / 100
