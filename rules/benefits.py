"""The benefits factor's curve, and the settings of a market that clears effective MW."""

import re
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise

from rules.errors import InvalidInput

Point = tuple[Decimal, Decimal]

_NUMBER = r"\d{1,4}(?:\.\d{1,6})?"
_POINT = re.compile(rf"\s*({_NUMBER})\s*%?\s*:\s*(-?{_NUMBER})\s*", re.ASCII)
_MOST_POINTS = 20


@dataclass(frozen=True, slots=True)
class BenefitsCurve:
    """Points of RegD MW × score and the factor there, joined by straight lines. The last line runs on.

    `regd_cap_mw` is the most effective MW that RegD may supply, if there is such a limit.
    """

    points: tuple[Point, ...]
    regd_cap_mw: Decimal | None = None

    def factor_at(self, running_mw: Decimal) -> Decimal:
        """
        >>> curve = BenefitsCurve(((Decimal(0), Decimal(3)), (Decimal(300), Decimal(0))))
        >>> curve.factor_at(Decimal(100)), curve.factor_at(Decimal(400))
        (Decimal('2'), Decimal('-1'))
        """
        lines = list(pairwise(self.points))
        (left_mw, left), (right_mw, right) = next((ln for ln in lines if running_mw <= ln[1][0]), lines[-1])
        return left + (right - left) * (running_mw - left_mw) / (right_mw - left_mw)


@dataclass(frozen=True, slots=True)
class RequirementPeriod:
    """The hours of the day that share a requirement. A blank curve is the straight line."""

    default_requirement_mw: int
    curve_points: str = ""
    regd_cap_percent: Decimal = Decimal(100)

    def __post_init__(self) -> None:
        self.points()

    def points(self) -> list[Point]:
        """Each point's percentage of the requirement, and its factor.

        >>> RequirementPeriod(700, "0: 2.9, 40%: 1").points()
        [(Decimal('0'), Decimal('2.9')), (Decimal('40'), Decimal('1'))]
        """
        if not self.curve_points.strip():
            return []
        points = []
        for text in self.curve_points.split(","):
            if not (match := _POINT.fullmatch(text)):
                raise _bad_curve(f"“{text.strip()[:20]}” is not a point. Write them like 0: 2.9, 62: 0.")
            points.append((Decimal(match[1]), Decimal(match[2])))
        if not 2 <= len(points) <= _MOST_POINTS or points[0][0]:
            raise _bad_curve(f"Give from 2 to {_MOST_POINTS} points, with the first at 0%.")
        for number, (before, point) in enumerate(pairwise(points), start=2):
            if point[0] <= before[0]:
                raise _bad_curve(f"Point {number} must lie beyond {before[0]}%, where the one before it is.")
            if point[1] > before[1]:
                raise _bad_curve(f"The factor cannot rise, so that of point {number} is {before[1]} at most.")
        return points


@dataclass(frozen=True, slots=True)
class BenefitsParameters:
    """The line ends at `line_end_mw` or, if that is 0, at `line_end_percent` of the hour's requirement."""

    first_factor: Decimal = Decimal("2.9")
    last_factor: Decimal = Decimal("0.0001")
    line_end_percent: Decimal = Decimal(62)
    line_end_mw: Decimal = Decimal(0)
    break_ties_by_score: bool = False
    off_peak_hours: int = 5
    off_peak: RequirementPeriod = RequirementPeriod(525)
    on_peak: RequirementPeriod = RequirementPeriod(700)

    def __post_init__(self) -> None:
        if self.last_factor > self.first_factor:
            raise InvalidInput.because("bounds_crossed", "It must not be above the first.", "last_factor")

    def period_of(self, hour_ending: int | None) -> RequirementPeriod:
        return self.off_peak if hour_ending and hour_ending <= self.off_peak_hours else self.on_peak


def _bad_curve(message: str) -> InvalidInput:
    return InvalidInput.because("bad_curve", message, "curve_points")
