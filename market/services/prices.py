"""Making regulation prices final, correcting them, and entering energy price forecasts."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date, datetime
from decimal import Decimal

from django.db import transaction
from django.urls import reverse

from core import formats
from core.actor import Actor
from core.models import Market, Permission
from core.services import changes
from market.models import EnergyPrice, PricePair, RegulationPrice, Stage
from market.models.series import LONGEST_REASON, SYSTEM_NODE
from market.queries.series import awaiting_final, regulation_prices, tied
from market.services.series import lock_market, record_figures, replace_figures
from market.wording import words_of
from rules.errors import Conflict, InvalidInput, Problem
from rules.intervals import INTERVALS_PER_HOUR
from rules.money import plain
from rules.operating_day import HOUR, day_bounds, hour_name


@transaction.atomic
def finalize_prices(actor: Actor, market: Market, day: date, *, now: datetime) -> int:
    """Make final the selection prices of a day's hours that have ended, and say how many there were.

    Those hours can never be selected again.
    """
    actor.require(Permission.OPERATE)
    lock_market(market)
    start, end = day_bounds(day, market.zone)
    preliminary = list(awaiting_final(market, now).filter(start__gte=start, start__lt=end))
    final = [_made_final(each, each.five_minute_prices) for each in preliminary]
    replace_figures(market, preliminary, final, now=now)
    if final:
        summary = f"Made the prices of {formats.count(len(final), 'hour')} of {day} final."
        url = reverse("prices", query={"market": market.slug, "date": day})
        changes.record(actor, "prices.finalized", summary, url=url, now=now)
    return len(final)


@transaction.atomic
def correct_prices(
    actor: Actor,
    market: Market,
    start: datetime,
    *,
    capacity_prices: Sequence[Decimal] = (),
    service_prices: Sequence[Decimal] = (),
    reason: str,
    now: datetime,
) -> RegulationPrice:
    """Publish final prices in $/MW in place of those that selection set for an hour that has ended.

    Each price is one value, or twelve five-minute values, or none to keep it. The reason is public.
    """
    actor.require(Permission.OPERATE)
    given = {"capacity_prices": capacity_prices, "service_prices": service_prices}
    InvalidInput.raise_for(_correction_problems(given, reason))
    words = words_of(market)
    if service_prices and not words.service_price:
        message = "This market has one price, and its service price follows from that. Leave this out."
        raise InvalidInput.because("not_in_rulebook", message, "service_prices")
    lock_market(market)
    hour, old = hour_name(start, market.zone), regulation_prices(market, start, start + HOUR).get(start)
    if old is None or old.run_id is None:
        message = f"{hour} has no prices from a selection run. Import final prices for it instead."
        raise Conflict.because("not_selected", message, "start")
    if start + HOUR > now:
        raise Conflict.because("hour_not_over", f"{hour} has not ended. Select it again instead.", "start")
    sides = [
        list(values) * (INTERVALS_PER_HOUR // len(values)) if values else kept
        for values, kept in zip(given.values(), zip(*old.five_minute_prices, strict=True), strict=True)
    ]
    pairs = [tied(market, start, PricePair(*pair)) for pair in zip(*sides, strict=True)]
    if pairs == old.five_minute_prices:
        raise Conflict.because("unchanged", f"{hour} already has these prices. Give one that differs.")
    # It keeps the run, so that no import can replace it and the hour cannot be selected again.
    new = _made_final(old, pairs, reason.strip())
    replace_figures(market, [old], [new], now=now)
    moves = (
        f"{term.in_sentence.removesuffix(' price')} from {plain(getattr(old, name))} "
        f"to {plain(getattr(new, name))}"
        for name, term in words.prices.items()
    )
    summary = (
        f"Corrected the prices of {hour}: {', and '.join(moves)} {words.capacity_price.unit}. "
        f"Reason: {new.correction_reason}"
    )
    url = reverse("prices", query={"market": market.slug, "date": market.day_of(start)})
    changes.record(actor, "prices.corrected", summary, url=url, now=now)
    return new


def _made_final(old: RegulationPrice, pairs: Sequence[PricePair], reason: str = "") -> RegulationPrice:
    return RegulationPrice.of(
        pairs,
        start=old.start,
        stage=Stage.FINAL,
        run_id=old.run_id,
        marginal_benefits_factor=old.marginal_benefits_factor,
        correction_reason=reason,
    )


def _correction_problems(given: Mapping[str, Sequence[Decimal]], reason: str) -> Iterator[Problem]:
    for field, values in given.items():
        if len(values) not in (0, 1, INTERVALS_PER_HOUR):
            message = f"Give one value, or one for each of the twelve intervals. There are {len(values)}."
            yield Problem("wrong_count", message, field)
        if any(value < 0 for value in values):
            yield Problem("out_of_range", "A regulation price cannot be below 0.", field)
    if not 0 < len(reason.strip()) <= LONGEST_REASON:
        yield Problem("reason_required", f"Give a reason, in at most {LONGEST_REASON} characters.", "reason")


@transaction.atomic
def enter_forecast(
    actor: Actor, market: Market, lmps: Mapping[datetime, Decimal], *, node: str = SYSTEM_NODE, now: datetime
) -> int:
    """Forecast a node's LMP in $/MWh, and say how many hours changed. A real-time price is never replaced.

    The whole of a forecast counts as its energy component.
    """
    actor.require(Permission.OPERATE)
    if node and not market.resources.filter(pricing_node=node).exists():
        message = f"No resource is priced at “{node}”. Leave the node blank for the system as a whole."
        raise InvalidInput.because("unknown_node", message, "node")
    prices = [
        EnergyPrice(start=start, node=node, stage=Stage.FORECAST, lmp=lmp, energy_component=lmp)
        for start, lmp in lmps.items()
    ]
    if changed := record_figures(actor, market, prices, now=now):
        summary = f"Forecast the energy price of {formats.count(changed, 'hour')} at {node or 'the system'}."
        changes.record(actor, "forecast.entered", summary, now=now)
    return changed
