"""Settlement's own inputs, and a cheap way to tell that any input of a day has changed."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import date, datetime
from typing import Any, TypeVar

from django.db.models import Count, Max, QuerySet, Sum

from audits.queries.scores import official_scores
from core.models import Market, Ownership
from market.models import EnergyPrice, RegulationPrice, SignalMileage
from market.queries.selection import current_runs
from market.queries.series import current
from offers.models import EnergyOffer, OfferVersion
from reserves.models import Activation, UnitStatus, ZoneShare
from rules.operating_day import DAY, day_start
from rules.resources import ResourceType
from rules.settlement import Cause
from settlement.fingerprints import fingerprint
from settlement.models import LoadObligation, ReserveAward, Ruling
from settlement.models.inputs import HourlyInput

Input = TypeVar("Input", bound=HourlyInput)

Marks = dict[str, str]
"""A mark for each input of a day. A key is a cause, a colon, and then a table or a resource's id."""


def current_inputs(model: type[Input], market: Market, start: datetime, end: datetime) -> QuerySet[Input]:
    return model._default_manager.filter(market=market, is_current=True, start__gte=start, start__lt=end)


def marks_of(market: Market, days: Sequence[date]) -> dict[date, Marks]:
    """The state of each day's inputs, in a fixed number of queries.

    Inputs are appended and never edited, so the count and the sum of the current rows' ids will do.
    """
    period = day_start(min(days), market.zone), day_start(max(days) + DAY, market.zone)
    rules = market.rules_on(max(days))
    tables: dict[str, QuerySet[Any]] = {
        # An hour wholly off regulation earns nothing, however often it is scored.
        f"{rules.paid_on.cause}:scores": official_scores(market, *period).filter(seconds__gt=0),
        f"{rules.paid_on.cause}:rulings": current_inputs(Ruling, market, *period),
        f"{Cause.PRICE}:regulation": current(RegulationPrice, market, *period),
        f"{Cause.PRICE}:energy": current(EnergyPrice, market, *period),
        f"{Cause.LOAD}:obligations": current_inputs(LoadObligation, market, *period),
        f"{Cause.SELECTION}:runs": current_runs(market, *period),
        f"{Cause.RESERVE}:awards": current_inputs(ReserveAward, market, *period),
    }
    if rules.usual_mileages:
        tables[f"{Cause.MILEAGE}:signals"] = current(SignalMileage, market, *period)
    if market.has_reserves:
        within = {"is_current": True, "start__gte": period[0], "start__lt": period[1]}
        tables[f"{Cause.DISPATCH}:runs"] = market.dispatches.filter(**within)
        tables[f"{Cause.DELIVERY}:calls"] = Activation.objects.filter(resource__market=market, **within)
    marks: dict[date, Marks] = {day: {} for day in days}
    for key, rows in tables.items():
        hourly = defaultdict(list)
        for start, count, ids in rows.order_by().values_list("start").annotate(Count("pk"), Sum("pk")):
            hourly[market.day_of(start)].append((count, int(ids)))
        for day in days:
            marks[day][key] = "/".join(str(sum(column)) for column in zip(*hourly[day], strict=True))
    for day, key, mark in (*_resource_marks(market, days), *_reserve_marks(market, days)):
        marks[day][key] = mark
    return marks


def for_resources(marks: Marks, resource_ids: set[int | None]) -> Marks:
    """Without the marks of resources that had no part in the day."""
    subjects = {key: key.partition(":")[2] for key in marks}
    return {key: marks[key] for key, of in subjects.items() if not of.isdigit() or int(of) in resource_ids}


def causes_between(then: Marks, now: Marks) -> list[Cause]:
    changed = {key.partition(":")[0] for key, mark in then.items() if now.get(key) != mark}
    return [cause for cause in Cause if cause in changed]


def _resource_marks(market: Market, days: Sequence[date]) -> Iterator[tuple[date, str, str]]:
    in_market = {"resource__market": market}
    dated = {
        Cause.OWNERSHIP: _latest_ids(Ownership.objects.filter(**in_market), "effective_date", days),
        Cause.ENERGY_OFFER: _latest_ids(EnergyOffer.objects.filter(**in_market), "operating_date", days),
    }
    if market.is_shadow:
        dated[Cause.SELECTION] = _latest_ids(OfferVersion.objects.filter(**in_market), "operating_date", days)
    for resource in market.resources.all():
        facts = [resource.type, resource.pricing_node, resource.is_separately_metered]
        facts += [resource.ceiling_mw] if resource.type == ResourceType.DARD else []
        facts += [resource.derate_factor] if market.is_shadow else []
        for day in days:
            yield day, f"{Cause.REGISTRATION}:{resource.pk}", "/".join(map(str, facts))
            for cause, latest in dated.items():
                yield day, f"{cause}:{resource.pk}", str(latest.get((resource.pk, day), ""))


def _reserve_marks(market: Market, days: Sequence[date]) -> Iterator[tuple[date, str, str]]:
    """Trades and assignments close before their day. These are what can still be corrected after it."""
    if not market.has_reserves:
        return
    period = day_start(min(days), market.zone), day_start(max(days) + DAY, market.zone)
    statuses = defaultdict(list)
    changes = UnitStatus.objects.filter(resource__market=market, start__gte=period[0], start__lt=period[1])
    for row in changes.order_by("start", "resource_id").values_list("start", "resource", "status"):
        statuses[market.day_of(row[0])].append(row)
    indices = market.fuel_indices.filter(is_current=True, operating_date__range=(min(days), max(days)))
    fuel = dict(indices.values_list("operating_date", "pk"))
    zoned = ZoneShare.objects.filter(zone__market=market).order_by("pk")
    shares = list(zoned.values_list("effective_date", "zone", "participant", "share_percent"))
    for day in days:
        yield day, f"{Cause.DELIVERY}:statuses", fingerprint(statuses[day], fuel.get(day))
        yield day, f"{Cause.LOAD}:zones", fingerprint([share for share in shares if share[0] <= day])


def _latest_ids(rows: QuerySet[Any], date_field: str, days: Sequence[date]) -> dict[tuple[int, date], int]:
    """By resource and day, the newest row that had taken effect by then."""
    latest: dict[tuple[int, date], int] = {}
    rows = rows.order_by()
    earlier = rows.filter(**{f"{date_field}__lt": min(days)}).values_list("resource").annotate(Max("pk"))
    during = rows.filter(**{f"{date_field}__range": (min(days), max(days))})
    dated = during.values_list("resource", date_field).annotate(Max("pk"))
    for resource_id, since, pk in [*((resource_id, date.min, pk) for resource_id, pk in earlier), *dated]:
        for day in days:
            if since <= day:
                latest[resource_id, day] = max(pk, latest.get((resource_id, day), 0))
    return latest
