"""What each resource offers for a day or an hour, once carry-forward and overrides are applied."""

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from datetime import date, datetime
from functools import cached_property

from django.db.models import QuerySet

from core.models import Market, Resource, User
from core.queries import first_of_each, resources_of
from core.scoping import visible_to
from offers.day_terms import DayTerms
from offers.models import EnergyOffer, HourlyOverride, OfferVersion
from rules.energy_curve import EnergyCurve
from rules.offers import OfferTerms
from rules.operating_day import DAY, day_start, hours_of
from rules.resources import ResourceFacts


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

    @cached_property
    def terms(self) -> DayTerms:
        overrides = self.overrides.items()
        return DayTerms(
            self.daily,
            is_own=self.daily_version is not None and not self.is_carried,
            physical={start: terms for start, override in overrides if (terms := override.physical)},
            financial={start: prices for start, override in overrides if (prices := override.financial)},
        )

    def terms_at(self, start: datetime) -> OfferTerms:
        return self.terms.at(start)

    def version_at(self, start: datetime) -> OfferVersion | None:
        return self.version if start in self.overrides else self.daily_version

    def offered_at(self, start: datetime) -> datetime | None:
        """When the hour's terms were last touched."""
        sources = (self.daily_version, self.overrides.get(start))
        return max((source.offered_at for source in sources if source and source.offered_at), default=None)


def offer_days(resources: Iterable[Resource], day: date) -> dict[int, OfferDay]:
    """Each resource's offer for a day, by resource id, in a fixed number of queries."""
    by_id = {resource.pk: resource for resource in resources}
    own = OfferVersion.objects.filter(is_current=True, resource__in=by_id, operating_date=day)
    loaded = own.select_related("submission").prefetch_related("overrides")
    versions = {version.resource_id: version for version in loaded}
    dailies = {version.resource_id: version for version in latest_dailies(by_id, day)}
    return {pk: OfferDay(resource, day, versions.get(pk), dailies.get(pk)) for pk, resource in by_id.items()}


def latest_dailies(resource_ids: Collection[int], day: date) -> QuerySet[OfferVersion]:
    """For each resource, the version whose daily offer, or whose cancellation, reaches this day."""
    own = [OfferVersion.Daily.OFFERED, OfferVersion.Daily.CANCELLED]
    begun = OfferVersion.objects.filter(is_current=True, operating_date__lte=day, daily__in=own)
    return first_of_each(begun.order_by("-operating_date"), resource_ids)


def offer_day(resource: Resource, day: date) -> OfferDay:
    return offer_days([resource], day)[resource.pk]


def offer_of(version: OfferVersion) -> OfferDay:
    """The day's offer as it stood when this version was saved."""
    daily_version = version.carried_from if version.daily == OfferVersion.Daily.CARRIED else version
    return OfferDay(version.resource, version.operating_date, version, daily_version)


def offer_tagged(resource: Resource, day: date, etag: str) -> OfferDay | None:
    """The offer that an ETag was given for, or None if it is not one of this resource and day."""
    if not (match := re.fullmatch(r"([0-9]{1,18})-([0-9]{1,18})", etag)):
        return None
    ids = [int(group) for group in match.groups()]
    versions = resource.offer_versions.in_bulk(ids)
    offer = OfferDay(resource, day, versions.get(ids[0]), versions.get(ids[1]))
    is_of_day = offer.version is None or offer.version.operating_date == day
    return offer if offer.etag == etag and is_of_day else None


def has_changed_since(current: OfferDay, etag: str) -> bool:
    """An edit to an earlier day's hours renews the tag too, but is no reason to refuse this day's edit."""
    if etag == current.etag:
        return False
    seen = offer_tagged(current.resource, current.day, etag)
    return seen is None or (seen.version, seen.daily) != (current.version, current.daily)


def offerable(user: User | None, market: Market) -> list[Resource]:
    """The approved resources whose offers a user may read."""
    resources = resources_of(market)
    return [each for each in (visible_to(user, resources) if user else resources) if each.is_approved]


def first_open_day(market: Market, now: datetime) -> date:
    """The earliest day whose daily offers can still be changed."""
    day = market.day_of(now)
    while market.rules_on(day).daily_deadline(day, market.zone) <= now:
        day += DAY
    return day


@dataclass(frozen=True)
class EnergyCurves:
    """A day's energy offers, by resource id and the hour's start, with None for the daily one."""

    day: date
    offers: dict[tuple[int, datetime | None], EnergyOffer]

    def at(self, resource_id: int, start: datetime | None) -> EnergyCurve | None:
        offer = self.offers.get((resource_id, start)) or self.offers.get((resource_id, None))
        return offer.curve if offer else None

    def facts_at(self, resource: Resource, start: datetime | None) -> ResourceFacts:
        """What the resource's regulation offer is checked against in an hour, or for the day with None."""
        market = resource.market
        facts = resource.facts_at(start or day_start(self.day, market.zone))
        return market.rules_on(self.day).bounded_by(facts, self.at(resource.pk, start))


def energy_curves(market: Market, day: date, resource_ids: Collection[int] | None = None) -> EnergyCurves:
    """Those of the whole market, unless resources are named."""
    ids = list(market.resources.values_list("pk", flat=True)) if resource_ids is None else resource_ids
    daily = first_of_each(EnergyOffer.objects.filter(start=None, operating_date__lte=day), ids)
    hourly = EnergyOffer.objects.filter(resource__in=ids, operating_date=day, start__isnull=False)
    oldest_first = [*daily, *hourly.order_by("id")]
    return EnergyCurves(day, {(offer.resource_id, offer.start): offer for offer in oldest_first})
