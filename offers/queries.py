"""What each resource offers for a day or an hour, once carry-forward and overrides are applied."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, datetime
from functools import cached_property

from django.db.models import OuterRef, Q, Subquery

from core.models import Market, Resource
from offers.models import EnergyOffer, HourlyOverride, OfferVersion
from rules.energy_curve import EnergyCurve
from rules.errors import Problem
from rules.offers import NO_OFFER, OfferTerms
from rules.operating_day import DAY, day_start, hours_of


@dataclass(frozen=True)
class OfferDay:
    """`version` is the day's own, if it has one. `daily_version` is where its daily offer comes from."""

    resource: Resource
    day: date
    version: OfferVersion | None
    daily_version: OfferVersion | None

    @cached_property
    def daily(self) -> OfferTerms | None:
        return self.daily_version.terms if self.daily_version else None

    @property
    def daily_terms(self) -> OfferTerms:
        """What an hour without an override inherits."""
        return self.daily or NO_OFFER

    @cached_property
    def overrides(self) -> dict[datetime, HourlyOverride]:
        return {override.start: override for override in self.version.overrides.all()} if self.version else {}

    @property
    def is_carried(self) -> bool:
        return self.daily_version is not None and self.daily_version != self.version

    @property
    def hours(self) -> list[datetime]:
        return hours_of(self.day, self.resource.market.zone)

    @property
    def etag(self) -> str:
        """Changes whenever this day's offer does, even through an earlier day that carries forward."""
        return "-".join(str(version.pk if version else 0) for version in (self.version, self.daily_version))

    @property
    def warnings(self) -> list[Problem]:
        """What keeps the daily offer from being selected."""
        market = self.resource.market
        facts = self.resource.facts_at(day_start(self.day + DAY, market.zone))
        return market.rules_on(self.day).offer_warnings(self.daily, facts) if self.daily else []

    def terms_at(self, start: datetime) -> OfferTerms:
        terms, override = self.daily_terms, self.overrides.get(start)
        return terms.overridden(override.physical, override.financial) if override else terms

    def version_at(self, start: datetime) -> OfferVersion | None:
        return self.version if start in self.overrides else self.daily_version

    def offered_at(self, start: datetime) -> datetime | None:
        """When the hour's terms were last touched."""
        sources = (self.daily_version, self.overrides.get(start))
        return max((source.offered_at for source in sources if source and source.offered_at), default=None)


def offer_days(resources: Iterable[Resource], day: date) -> dict[int, OfferDay]:
    """Each resource's offer for a day, by resource id, in a fixed number of queries."""
    by_id = {resource.pk: resource for resource in resources}
    current = OfferVersion.objects.filter(is_current=True)
    latest_daily = (
        current.filter(resource=OuterRef("pk"), operating_date__lte=day)
        .exclude(daily=OfferVersion.Daily.CARRIED)
        .order_by("-operating_date")
    )
    daily_ids = Resource.objects.filter(pk__in=by_id).values(version=Subquery(latest_daily.values("pk")[:1]))
    own = current.filter(resource__in=by_id, operating_date=day).select_related("submission")
    versions = {version.resource_id: version for version in own.prefetch_related("overrides")}
    dailies = {version.resource_id: version for version in OfferVersion.objects.filter(pk__in=daily_ids)}
    return {pk: OfferDay(resource, day, versions.get(pk), dailies.get(pk)) for pk, resource in by_id.items()}


def offer_day(resource: Resource, day: date) -> OfferDay:
    return offer_days([resource], day)[resource.pk]


def first_open_day(market: Market, now: datetime) -> date:
    """The earliest day whose daily offers can still be changed."""
    day = market.day_of(now)
    while market.rules_on(day).daily_deadline(day, market.zone) <= now:
        day += DAY
    return day


@dataclass(frozen=True)
class EnergyCurves:
    """A day's energy offers, by resource id and the hour's start, with None for the daily one."""

    offers: dict[tuple[int, datetime | None], EnergyOffer]

    def at(self, resource_id: int, start: datetime) -> EnergyCurve | None:
        offer = self.offers.get((resource_id, start)) or self.offers.get((resource_id, None))
        return offer.curve if offer else None


def energy_curves(market: Market, day: date) -> EnergyCurves:
    latest_daily = EnergyOffer.objects.filter(resource=OuterRef("pk"), start=None, operating_date__lte=day)
    daily_ids = market.resources.values(offer=Subquery(latest_daily.values("pk")[:1]))
    hourly = Q(resource__market=market, operating_date=day, start__isnull=False)
    oldest_first = EnergyOffer.objects.filter(Q(pk__in=daily_ids) | hourly).order_by("id")
    return EnergyCurves({(offer.resource_id, offer.start): offer for offer in oldest_first})
