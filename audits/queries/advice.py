"""What should I offer? A resource's recorded hours, replayed under other rates and limits."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date, datetime
from decimal import Decimal
from typing import Any

from audits.models import AuditTest, Score
from audits.queries.audits import rated_tests
from audits.queries.pricing import Pricing, known_total
from audits.queries.scores import detail_of, last_regulated_day, regulated, with_telemetry
from core import formats
from core.models import Resource
from rules.errors import InvalidInput, MissingData, Problem
from rules.money import ZERO, rounded
from rules.offers import NO_OFFER, OfferTerms
from rules.operating_day import DAY, day_start
from rules.resources import DispatchMethod, ResourceFacts, Signal
from rules.rulebook import Rulebook
from rules.scoring import Capability, HourScore
from rules.settlement import Performance

MOST_DAYS = 7
LATEST = "The latest offer"
SCALES = ("0.5", "0.65", "0.8", "0.9", "1.1", "1.25")
RANGE_SCALES = ("0.6", "0.8", "0.9", "1.1")

ASSUMPTIONS = (
    "The resource is selected in the same hours, and no price changes.",
    "Setpoints keep their shape, and their distance from the midpoint grows or shrinks with capacity.",
    "The resource keeps the delay, ramp rate, reach and noise that it showed in each hour.",
    "It can reach any new limit, unless it was seen to stop short. Nothing here proves that it can.",
    "A store runs out of energy at the same moments, which understates the gain from a smaller offer.",
    "Revenue is the {credits} credits. It leaves out make-whole payments and your own costs.",
    "Today's monitoring parameters apply to every replayed hour.",
)


@dataclass(frozen=True)
class Outcome:
    """`terms` is None for what really happened. `obstacle` says why an offer cannot be made or kept."""

    name: str
    terms: OfferTerms | None
    score_percent: Decimal | None
    failed_hours: int
    mileage_mw: Decimal
    revenue: Decimal | None
    revenue_change: Decimal | None = None
    obstacle: str = ""


@dataclass(frozen=True)
class Advice:
    first_date: date
    last_date: date
    hours: int
    priced_hours: int
    outcomes: list[Outcome]
    assumptions: list[str]

    @property
    def best(self) -> Outcome | None:
        """The allowed offer that would have earned most, if it beats both the real hours and no change.

        If the latest offer is itself blocked, any allowed one beats it.
        """
        latest = next(each for each in self.outcomes if each.name == LATEST)
        to_beat = max(ZERO, latest.revenue_change or ZERO)
        allowed = [each for each in self.outcomes if each.terms and each.revenue and not each.obstacle]
        better = [each for each in allowed if latest.obstacle or (each.revenue_change or 0) > to_beat]
        return max(better, key=lambda outcome: outcome.revenue or 0, default=None)


def values_to_try(rules: Rulebook) -> tuple[str, ...]:
    """What a participant can vary. A signal about a base point has a size, and no rate or limits."""
    return (
        ("capacity_mw",) if rules.yardstick.has_parts else ("arr_mw_per_min", "low_limit_mw", "high_limit_mw")
    )


def advise(
    resource: Resource,
    *,
    last_date: date | None = None,
    days: int = MOST_DAYS,
    now: datetime,
    **own: Decimal | None,
) -> Advice:
    """Replay the days up to `last_date`, by default the last on regulation.

    The offers are variations on the latest that was scored, and one with the values in `own`, if any.
    """
    market = resource.market
    last_date = last_date or last_regulated_day(resource.scores.all(), market, now)
    first_date = last_date - (days - 1) * DAY
    start, end = day_start(first_date, market.zone), day_start(last_date + DAY, market.zone)
    if not (scores := list(with_telemetry(regulated(resource.scores.all(), start, end)).order_by("start"))):
        message = f"{resource} has no scored hour from {formats.day(first_date)} to {formats.day(last_date)}."
        raise MissingData.because("no_scores", message, "last_date")

    rules, method = market.rules_at(now), DispatchMethod(scores[-1].dispatch_method)
    given = {name: value for name, value in own.items() if value is not None}
    message = f"This market's offers have no such term. Try {' or '.join(values_to_try(rules))}."
    InvalidInput.raise_for(
        Problem("not_offered", message, name) for name in given if name not in values_to_try(rules)
    )
    offers = _sizes(scores[-1], given) if rules.yardstick.has_parts else _offers(scores[-1], given)
    capabilities = [
        Capability(float(terms.arr_mw_per_min), float(terms.high_limit_mw), float(terms.low_limit_mw), method)
        for terms in offers.values()
    ]
    recorded = [
        (detail, each.capability) for each in scores if (detail := detail_of(each)) and each.capability
    ]
    pricing, facts, tests = (
        Pricing(resource, start, end),
        resource.facts_at(now),
        rated_tests(resource, rules),
    )

    real = _outcome("As it happened", None, scores, scores, pricing)
    outcomes = [real]
    for (name, terms), hours in zip(offers.items(), rules.replay(recorded, capabilities), strict=True):
        found = _outcome(name, terms, scores, hours, pricing)
        change = None if found.revenue is None or real.revenue is None else found.revenue - real.revenue
        outcomes.append(replace(found, revenue_change=change, obstacle=_obstacle(terms, facts, tests, rules)))
    priced_hours = sum(not pricing.why_unpaid(score.start) for score in scores)
    assumptions = [each.format(credits=" and ".join(rules.credit_names)) for each in ASSUMPTIONS]
    return Advice(first_date, last_date, len(scores), priced_hours, outcomes, assumptions)


def _outcome(
    name: str,
    terms: OfferTerms | None,
    scores: list[Score],
    hours: Sequence[Score | HourScore],
    pricing: Pricing,
) -> Outcome:
    measured = [hour.performance if isinstance(hour, Score) else Performance.of(hour) for hour in hours]
    capacity_mw = terms.capacity_mw if terms else None
    points = sum((hour.score * hour.seconds for hour in measured), ZERO)
    percent = rounded(100 * points / sum(hour.seconds for hour in measured), 2)
    return Outcome(
        name,
        terms,
        score_percent=None if scores[0].score is None else percent,
        failed_hours=sum(hour.failed_at is not None for hour in hours),
        mileage_mw=sum((hour.mileage_mw for hour in measured), ZERO),
        revenue=known_total(
            pricing.credits(*hour, capacity_mw) for hour in zip(scores, measured, strict=True)
        ),
    )


def _obstacle(terms: OfferTerms, facts: ResourceFacts, tests: list[AuditTest], rules: Rulebook) -> str:
    if problems := rules.check_offer(terms, facts) or rules.offer_warnings(terms, facts):
        return problems[0].message
    rate = rules.judged_terms(terms).arr_mw_per_min
    against_this_rate = [
        replace(test.measured, arr_score=float(100 * test.observed_arr_mw_per_min / rate)) for test in tests
    ]
    rating = rules.rate(against_this_rate, terms.capacity_mw, rate)
    if rating.audited_arr_mw_per_min is None:
        return ""
    percent = formats.number(rating.arr_rating, 1)
    return f"Its audit tests rate this {rules.rate_name} at {percent}%, which fails."


def _offers(latest: Score, own: dict[str, Any]) -> dict[str, OfferTerms]:
    arr, high, low = (
        rounded(mw or 0, 1) for mw in (latest.arr_mw_per_min, latest.high_limit_mw, latest.low_limit_mw)
    )
    usual = replace(NO_OFFER, available=True, arr_mw_per_min=arr, high_limit_mw=high, low_limit_mw=low)
    offers = {"Your own values": replace(usual, **own)} if own else {}
    for terms in offers.values():
        if terms.low_limit_mw >= terms.high_limit_mw:
            message = f"The low limit must be below the high limit of {terms.high_limit_mw} MW."
            raise InvalidInput.because("limits_crossed", message, "low_limit_mw")
    offers[LATEST] = usual
    for scale in map(Decimal, SCALES):
        offers[f"ARR at {scale:.0%}"] = replace(usual, arr_mw_per_min=rounded(arr * scale, 1))
    for scale in map(Decimal, RANGE_SCALES):
        inset_mw = rounded((high - low) * (1 - scale) / 2, 1)
        offers[f"Range at {scale:.0%}"] = replace(
            usual, high_limit_mw=high - inset_mw, low_limit_mw=low + inset_mw
        )
    return {name: terms for name, terms in offers.items() if terms.capacity_mw > 0}


def _sizes(latest: Score, own: dict[str, Any]) -> dict[str, OfferTerms]:
    """Offers of more and fewer MW about the same base point."""
    base_mw = ((latest.high_limit_mw or ZERO) + (latest.low_limit_mw or ZERO)) / 2
    sizes = {"Your own values": own["capacity_mw"]} if own else {}
    sizes[LATEST] = latest.capacity_mw
    sizes |= {f"MW at {scale:.0%}": rounded(latest.capacity_mw * scale, 1) for scale in map(Decimal, SCALES)}
    usual = replace(NO_OFFER, available=True, signal=Signal(latest.signal))
    return {
        name: replace(usual, arr_mw_per_min=mw, high_limit_mw=base_mw + mw, low_limit_mw=base_mw - mw)
        for name, mw in sizes.items()
        if mw > 0
    }
