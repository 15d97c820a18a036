"""Where an hour's points went, in words and in dollars. None of this changes what is paid."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import datetime
from decimal import Decimal

from audits.models import Score
from core import formats
from core.models import Resource
from market.queries.selection import current_awards
from market.queries.series import regulation_prices
from rules.money import ZERO, rounded, split
from rules.operating_day import HOUR, SECONDS_PER_HOUR
from rules.scoring import Cause, HourDetail
from rules.settlement import Delivery, Performance
from rules.simulation import ResourceModel

MISSING_DATA = "missing_data"
LABELS: dict[str, str] = {
    Cause.LATE: "Late",
    Cause.SLOW: "Slow",
    Cause.SHORT_OF_LIMIT: "Short of the limit",
    Cause.OUT_OF_ENERGY: "Out of energy",
    Cause.AFTER_FAILURE: "After the failure",
    Cause.OTHER: "Off the setpoint",
    MISSING_DATA: "Missing data",
}


class Pricing:
    """Values a resource's hours at the market's prices: the two credits, without any make-whole."""

    def __init__(self, resource: Resource, start: datetime, end: datetime) -> None:
        self._resource, self._market = resource, resource.market
        self._prices = regulation_prices(self._market, start, end)
        awards = current_awards(self._market, start, end).filter(resource=resource)
        self._awards = {award.start: award for award in awards}

    def why_unpaid(self, start: datetime) -> str:
        """Blank if the hour has a value."""
        if start in self._awards and not self._awards[start].is_selected:
            return "The resource was not selected in this hour, so no money was at stake."
        return (
            "" if start in self._prices else "This hour has no regulation prices, so its cost is not known."
        )

    def credits(
        self, score: Score, performance: Performance, capacity_mw: Decimal | None = None
    ) -> Decimal | None:
        """What the score's hour pays for a performance, at the capacity that was offered or at another."""
        if self.why_unpaid(score.start):
            return None
        price, award = self._prices[score.start], self._awards.get(score.start)
        adjusted_mw = (
            award.adjusted_capacity_mw if award else score.capacity_mw * self._resource.derate_factor
        )
        if capacity_mw is not None:
            adjusted_mw = adjusted_mw * capacity_mw / score.capacity_mw
        delivery = Delivery(adjusted_mw, performance, price.capacity_price, price.service_price)
        return self._market.rules_at(score.start).credits_for(delivery).total

    def earned(self, score: Score) -> Decimal | None:
        return self.credits(score, score.performance)

    def lost(self, score: Score) -> Decimal | None:
        """What a score of 100% would have added."""
        in_full, earned = (
            self.credits(score, replace(score.performance, score=Decimal(1))),
            self.earned(score),
        )
        return None if in_full is None or earned is None else in_full - earned


def known_total(amounts: Iterable[Decimal | None]) -> Decimal | None:
    """The sum of the amounts that are known, or None if none is."""
    known = [amount for amount in amounts if amount is not None]
    return sum(known, ZERO) if known else None


@dataclass(frozen=True)
class Loss:
    """`points` are out of 100. Missing data takes minutes away, and so has none."""

    cause: str
    explanation: str
    points: Decimal | None
    dollars: Decimal | None

    @property
    def label(self) -> str:
        return LABELS[self.cause]


@dataclass(frozen=True)
class Explanation:
    """The losses come largest first. Those with points add up to 100 − score, and to `lost`."""

    losses: list[Loss]
    earned: Decimal | None
    lost: Decimal | None
    pricing_note: str

    @property
    def summary(self) -> str:
        scoring = [loss for loss in self.losses if loss.points]
        if not scoring:
            return "No points were lost."
        points = formats.number(sum((loss.points or ZERO for loss in scoring), ZERO), 2)
        cost = "" if self.lost is None else f", which cost {formats.dollars(self.lost)}"
        # A failure takes most of the points, but what came before it says why.
        faults = [loss for loss in scoring if loss.cause != Cause.AFTER_FAILURE]
        told = faults[:1] + [loss for loss in scoring if loss not in faults]
        return " ".join([f"The hour lost {points} points{cost}.", *(loss.explanation for loss in told)])


def explain(score: Score, detail: HourDetail, pricing: Pricing | None = None) -> Explanation:
    pricing = pricing or Pricing(score.resource, score.start, score.start + HOUR)
    rules, capability, lost = score.market.rules_at(score.start), score.capability, pricing.lost(score)
    losses = []
    if capability and score.score is not None and score.score < 1:
        shares = {
            cause: Decimal(part) for cause, part in rules.lost_points(detail, capability).items() if part
        }
        shares = shares or {Cause.OTHER: Decimal(1)}
        # Points are split as cents are, so that both columns add up.
        points, dollars = split(rounded(100 * (1 - score.score), 2), shares), split(lost or ZERO, shares)
        model = rules.fit_response(detail, capability)[0]
        losses = [
            Loss(
                cause, _in_words(cause, score, model), points[cause], None if lost is None else dollars[cause]
            )
            for cause in sorted(shares, key=lambda cause: -shares[cause])
            if points[cause] or dollars[cause]
        ]
    if missing_s := round((1 - score.coverage) * SECONDS_PER_HOUR):
        words = (
            f"There was no telemetry for {formats.number(missing_s / 60, 1)} minutes, which count as off "
            "regulation. The cost is the capacity credit for them at a full score, if it was regulating."
        )
        unpaid = pricing.credits(score, Performance(missing_s, ZERO, Decimal(1)))
        losses.append(Loss(MISSING_DATA, words, None, unpaid))
    note = pricing.why_unpaid(score.start) or _basis(score.resource)
    return Explanation(losses, pricing.earned(score), lost, note)


def _basis(resource: Resource) -> str:
    basis = (
        "Dollars are the capacity and service credits at the hour's prices, before any make-whole payment."
    )
    if resource.status == Resource.Status.TEST_ENVIRONMENT:
        return f"{basis} A resource in the test environment is paid the lowest selected offers instead."
    return basis


def _in_words(cause: Cause, score: Score, model: ResourceModel) -> str:
    match cause:
        case Cause.LATE:
            return f"The output followed the setpoint about {model.lag_s:.0f} seconds late."
        case Cause.SLOW:
            rate, offered = formats.number(model.ramp_mw_per_min, 1), formats.exact(score.arr_mw_per_min)
            return f"The output moved at about {rate} MW/min, and the offer was {offered} MW/min."
        case Cause.SHORT_OF_LIMIT:
            reach = (model.low_reach_mw, model.high_reach_mw)
            levels = " and at ".join(f"{formats.number(mw, 1)} MW" for mw in reach if mw is not None)
            return f"The output stopped at {levels}, inside the offered limits, when asked to go further."
        case Cause.OUT_OF_ENERGY:
            return "The output rested at 0 MW when asked to go on, as a store does that is empty or full."
        case Cause.AFTER_FAILURE:
            return (
                f"It stayed outside a failure envelope until {formats.clock(score.failed_at)}, "
                "so the rest of the hour scored 0."
            )
    return "The output left the narrow scoring envelope in a way that no delay, rate or limit explains."
