"""Making regulation prices final, and entering energy price forecasts."""

from collections.abc import Mapping
from datetime import date, datetime
from decimal import Decimal

from django.db import transaction
from django.urls import reverse

from core import formats
from core.actor import Actor
from core.models import Market, Permission
from core.services import changes
from market.models import EnergyPrice, RegulationPrice, Stage
from market.models.series import SYSTEM_NODE
from market.queries.series import awaiting_final
from market.services.series import lock_market, record_figures, replace_figures
from rules.errors import InvalidInput
from rules.operating_day import day_bounds


@transaction.atomic
def finalize_prices(actor: Actor, market: Market, day: date, *, now: datetime) -> int:
    """Make final the selection prices of a day's hours that have ended, and say how many there were.

    Those hours can never be selected again.
    """
    actor.require(Permission.OPERATE)
    lock_market(market)
    start, end = day_bounds(day, market.zone)
    preliminary = list(awaiting_final(market, now).filter(start__gte=start, start__lt=end))
    final = [
        RegulationPrice.of(each.five_minute_prices, start=each.start, stage=Stage.FINAL, run_id=each.run_id)
        for each in preliminary
    ]
    replace_figures(market, preliminary, final, now=now)
    if final:
        summary = f"Made the prices of {formats.count(len(final), 'hour')} of {day} final."
        url = reverse("prices", query={"market": market.slug, "date": day})
        changes.record(actor, "prices.finalized", summary, url=url, now=now)
    return len(final)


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
