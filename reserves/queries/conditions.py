"""The load and the units' statuses of a period, and the settings that the dispatch runs by."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Collection
from datetime import date, datetime
from decimal import Decimal

from django.db.models import QuerySet

from core.models import Market
from core.queries import first_of_each
from market.models import SystemLoad
from market.queries.series import current
from reserves.five_minutes import place_in_hour
from reserves.models import DispatchSettings, Load, Unit, UnitStatus, ZoneShare
from reserves.models.network import SYSTEM
from reserves.places import Places
from rules.errors import MissingData
from rules.operating_day import hour_of


def settings_of(market: Market) -> DispatchSettings:
    return DispatchSettings.objects.filter(market=market).first() or DispatchSettings(market=market)


def units_of(market: Market) -> QuerySet[Unit]:
    units = Unit.objects.filter(resource__market=market).order_by("resource__name")
    return units.select_related("resource__lead_participant", "bus", "zone")


def zone_shares(market: Market, day: date) -> dict[int, dict[int, Decimal]]:
    """The fraction of each participant's load that lies in each zone, by participant id and then zone id."""
    shares: dict[int, dict[int, Decimal]] = defaultdict(dict)
    begun = ZoneShare.objects.filter(zone__market=market, effective_date__lte=day)
    for share in begun.order_by("effective_date"):
        shares[share.participant_id][share.zone_id] = share.share_percent / 100
    return dict(shares)


def loads_between(market: Market, start: datetime, end: datetime) -> QuerySet[Load]:
    rows = Load.objects.filter(market=market, start__gte=hour_of(start), start__lt=end)
    return rows.select_related("bus", "zone")


class Loads:
    """What staff entered for a period, and behind it the system load that the market holds."""

    def __init__(self, market: Market, places: Places, start: datetime, end: datetime) -> None:
        self._places = places
        self._entered: dict[datetime, dict[str, list[Decimal | None]]] = defaultdict(dict)
        for load in loads_between(market, start, end):
            self._entered[load.start][load.place] = load.loads_mw
        self._system = {row.start: row.load_mwh for row in current(SystemLoad, market, hour_of(start), end)}

    def entered_at(self, start: datetime) -> dict[str, Decimal]:
        index, places = place_in_hour(start), self._entered[hour_of(start)]
        return {place: mw for place, values in places.items() if (mw := values[index]) is not None}

    def at(self, start: datetime) -> dict[str, Decimal]:
        """Each node's load in MW in an interval, or a refusal that says what is missing."""
        entered, system_mw = self.entered_at(start), self._system.get(hour_of(start))
        try:
            return self._places.share_out(entered)
        except MissingData:
            if system_mw is None:
                raise
            return self._places.share_out({SYSTEM: system_mw} | entered)


class Statuses:
    """Some units' statuses through a period, read in two queries however long their history is."""

    def __init__(self, resource_ids: Collection[int], start: datetime, end: datetime) -> None:
        before = UnitStatus.objects.filter(start__lte=start).order_by("-start")
        during = UnitStatus.objects.filter(resource__in=resource_ids, start__gt=start, start__lt=end)
        self.changes: dict[int, list[UnitStatus]] = defaultdict(list)
        for change in (*first_of_each(before, resource_ids), *during.order_by("start")):
            self.changes[change.resource_id].append(change)

    def at(self, resource_id: int, instant: datetime) -> str | None:
        changes = self.changes[resource_id]
        begun = bisect_right(changes, instant, key=lambda change: change.start)
        return changes[begun - 1].status if begun else None
