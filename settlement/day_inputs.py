"""Reading a day's inputs into the form that a rulebook settles, and noting what is missing or not final."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date, datetime
from decimal import Decimal
from functools import cached_property

from audits.models import Score, Source, TelemetryHour
from audits.queries.scores import detail_of, official_scores
from core.models import Market, Participant, Resource
from core.queries import owners_on
from market.models import Award, Stage
from market.queries.selection import current_awards, current_runs
from market.queries.series import energy_prices, regulation_prices
from offers.queries import energy_curves, offer_days
from rules.errors import Problem
from rules.intervals import INTERVALS_PER_HOUR, IntervalScore
from rules.metering import Spans, estimated, measured_within, net_energy_within
from rules.money import ZERO, rounded
from rules.offers import Financial
from rules.operating_day import HOUR, SECONDS_PER_HOUR, day_bounds, hour_name, hours_of
from rules.resources import ResourceType
from rules.settlement import Assignment, Basis, MarketHour, Reserve
from settlement.gaps import interrupted_seconds, unknown_seconds
from settlement.models import LoadObligation, ReserveAward, Ruling
from settlement.queries.inputs import current_inputs

WHOLE_HOUR = [[0, SECONDS_PER_HOUR]]

_BASES: dict[str, Basis] = {
    Award.Reason.TEST_ENVIRONMENT: Basis.TEST_ENVIRONMENT,
    Award.Reason.FORCED_IN: Basis.DIRECTED,
    Award.Reason.REPLACEMENT: Basis.DIRECTED,
}


@dataclass(frozen=True, slots=True)
class Duty:
    """A resource's hour on regulation and its terms: from an award or, in shadow settlement, its offer."""

    resource: Resource
    start: datetime
    adjusted_capacity_mw: Decimal
    offer: Financial
    offer_version_id: int | None
    spans: Spans
    basis: Basis = Basis.SELECTED
    award_id: int | None = None

    @property
    def seconds(self) -> int:
        return sum(last - first for first, last in self.spans)


@dataclass(frozen=True, slots=True)
class Measured:
    """What a duty is paid on. It has no score if staff ruled on it."""

    duty: Duty
    periods: Sequence[IntervalScore]
    score: Score | None = None
    net_energy_mwh: Decimal = ZERO
    remark: str = ""
    gap_seconds: int = 0


class DayInputs:
    """`missing`, `awaited` and `without_telemetry` fill up as the hours are read."""

    def __init__(self, market: Market, day: date) -> None:
        self.market, self.day, self.rules = market, day, market.rules_on(day)
        self.missing: list[Problem] = []
        self.awaited: set[str] = set()
        self.without_telemetry: list[Duty] = []
        self._period = period = day_bounds(day, market.zone)
        self._periods = INTERVALS_PER_HOUR if self.rules.settles_by_interval else 1
        self._resources = market.resources.in_bulk()
        self._owners = owners_on(self._resources.values(), day)
        self._prices = regulation_prices(market, *period)
        self._energy_prices = energy_prices(market, *period)
        self._curves = energy_curves(market, day)
        self._scores = {(each.resource_id, each.start): each for each in official_scores(market, *period)}
        self._rulings = {
            (each.resource_id, each.start): each for each in current_inputs(Ruling, market, *period)
        }
        self._reserves = {
            (each.resource_id, each.start): Reserve(each.reserve_mw, each.price)
            for each in current_inputs(ReserveAward, market, *period)
            if each.reserve_mw and self.rules.takes_reserves
        }
        telemetry = TelemetryHour.objects.filter(
            resource__market=market, source=Source.OFFICIAL, start__gte=period[0], start__lt=period[1]
        )
        self._unscored = set(telemetry.filter(awaits_scoring=True).values_list("resource", "start"))
        self._offerless = set(
            telemetry.filter(is_current=True, lacks_offer=True).values_list("resource", "start")
        )

    def hours(self) -> Iterator[tuple[datetime, MarketHour, list[Measured]]]:
        """Each hour that has all its inputs, with what lies behind each of its assignments."""
        duties: dict[datetime, list[Duty]] = defaultdict(list)
        for duty in self._own_duties() if self.market.is_shadow else self._awarded_duties():
            duties[duty.start].append(duty)
        for start in sorted(duties) if self.market.is_shadow else hours_of(self.day, self.market.zone):
            problems_before = len(self.missing)
            prices = self._prices_at(start)
            measured = [each for duty in duties[start] if (each := self._measure(duty))]
            assignments = [self._assign(each) for each in measured]
            loads = {} if self.market.is_shadow else self._loads_at(start)
            if len(self.missing) == problems_before:
                yield start, MarketHour(prices, assignments, loads), measured

    def lacks(self, start: datetime, code: str, what: str) -> None:
        self.missing.append(Problem(code, f"{hour_name(start, self.market.zone)} lacks {what}."))

    def _awarded_duties(self) -> Iterator[Duty]:
        for award in current_awards(self.market, *self._period).filter(is_selected=True):
            yield Duty(
                self._resources[award.resource_id],
                award.start,
                award.adjusted_capacity_mw,
                award.offer,
                award.offer_version_id,
                award.spans,
                _BASES.get(award.reason, Basis.SELECTED),
                award.pk,
            )

    def _own_duties(self) -> Iterator[Duty]:
        """With no selection to go by, a resource was assigned whenever its telemetry says that it was."""
        offers = offer_days(self._resources.values(), self.day)
        regulated = {key for key, score in self._scores.items() if score.seconds and score.telemetry_id}
        for pk, start in sorted(regulated | self._unscored | self._offerless):
            resource, terms, version = (
                self._resources[pk],
                offers[pk].terms_at(start),
                offers[pk].version_at(start),
            )
            capacity_mw = rounded(terms.capacity_mw * resource.derate_factor, 6)
            yield Duty(resource, start, capacity_mw, terms, version.pk if version else None, WHOLE_HOUR)

    def _prices_at(self, start: datetime) -> Sequence[tuple[Decimal, Decimal]]:
        price = self._prices.get(start)
        if not self.market.is_shadow and start not in self._selected_hours:
            self.lacks(start, "missing_selection", "a selection run")
        elif price is None or price.is_forecast:
            self.lacks(start, "missing_price", "regulation prices")
        else:
            if price.stage != Stage.FINAL:
                self.awaited.add("regulation prices")
            hourly = [(price.capacity_price, price.service_price)]
            return price.five_minute_prices if self.rules.settles_by_interval else hourly
        return []

    def _measure(self, duty: Duty) -> Measured | None:
        key = duty.resource.pk, duty.start
        if key in self._unscored:
            self.lacks(duty.start, "awaiting_score", f"a score for {duty.resource}'s newest telemetry")
        elif key in self._offerless:
            self.lacks(duty.start, "missing_offer", f"an offer to score {duty.resource} by")
        elif self.market.is_shadow:
            return self._self_reported(duty, self._scores[key])
        elif (score := self._scores.get(key)) and self._covers(score, duty.seconds):
            return replace(self._scored(duty, score), gap_seconds=_unknown_seconds(score, duty))
        else:
            return self._ruled_on(duty)
        return None

    def _self_reported(self, duty: Duty, score: Score) -> Measured | None:
        """With no assigned time to hold it against, telemetry is judged by the gaps within it."""
        if score.coverage == 1 or (detail := detail_of(score)) is None:
            return self._scored(duty, score)
        if not self._covers(score, _covered_seconds(score) + interrupted_seconds(detail.trace)):
            return self._ruled_on(duty, "whose readings are too far apart to be settled on")
        following = self._scores.get((duty.resource.pk, duty.start + HOUR))
        gap_seconds = interrupted_seconds(
            detail.trace,
            runs_in=score.earlier_telemetry_id is not None,
            runs_on=bool(following and following.telemetry_id),
        )
        return replace(self._scored(duty, score), gap_seconds=gap_seconds)

    def _ruled_on(self, duty: Duty, detail: str = "and so its score") -> Measured | None:
        self.without_telemetry.append(duty)
        if (ruling := self._rulings.get((duty.resource.pk, duty.start))) is None:
            self.lacks(duty.start, "missing_score", f"telemetry for {duty.resource}, {detail}")
            return None
        periods = estimated(
            duty.start, duty.spans, self._periods, score=ruling.score, mileage_mw=ruling.mileage_mw
        )
        return Measured(duty, periods, remark=f"Staff ruled on it for lack of telemetry: {ruling.reason}")

    def _covers(self, score: Score, seconds: int) -> bool:
        """A few readings that spill over from the hours around it are not an hour's telemetry."""
        least, covered_seconds = self.rules.parameters.settlement.minimum_coverage, _covered_seconds(score)
        return bool(score.telemetry_id and covered_seconds) and covered_seconds >= least * seconds

    def _scored(self, duty: Duty, score: Score) -> Measured:
        if duty.seconds < SECONDS_PER_HOUR and score.seconds and (detail := detail_of(score)):
            periods = measured_within(detail, duty.spans, self._periods)
            if sum(period.seconds for period in periods) < score.seconds:
                remark = f"It was assigned for {duty.seconds} s of the hour, and only that time is paid."
                return Measured(duty, periods, score, net_energy_within(detail, duty.spans), remark)
        remark = "" if score.seconds else "Its telemetry shows no time on regulation."
        if self.rules.settles_by_interval:
            return Measured(duty, score.intervals, score, score.net_energy_mwh, remark)
        hour = IntervalScore(
            start=score.start,
            seconds=score.seconds,
            performing_seconds=score.performing_seconds,
            mileage_mw=score.mileage_mw,
            score=score.score,
            mean_perfect_mw=score.mean_perfect_mw,
        )
        return Measured(duty, [hour], score, score.net_energy_mwh, remark)

    def _assign(self, measured: Measured) -> Assignment:
        duty, resource = measured.duty, measured.duty.resource
        assignment = Assignment(
            resource_id=resource.pk,
            owners=self._owners[resource.pk],
            adjusted_capacity_mw=duty.adjusted_capacity_mw,
            capacity_offer=duty.offer.total_capacity_price,
            service_offer=duty.offer.service_price,
            periods=measured.periods,
            basis=duty.basis,
            net_energy_mwh=measured.net_energy_mwh,
            is_separately_metered=resource.type == ResourceType.ATRR and resource.is_separately_metered,
            minimum_consumption_mw=-resource.ceiling_mw if resource.type == ResourceType.DARD else None,
            curve=self._curves.at(resource.pk, duty.start),
            reserve=self._reserves.get((resource.pk, duty.start)),
        )
        if not self.rules.needs_lmp(assignment):
            return assignment
        price = self._energy_prices.at(resource, duty.start)
        if price is None or price.is_forecast:
            node = resource.pricing_node or "the system"
            self.lacks(duty.start, "missing_price", f"the real-time LMP at {node}, for {resource}")
            return assignment
        if price.stage != Stage.FINAL:
            self.awaited.add("energy prices")
        return replace(assignment, lmp=price.lmp)

    def _loads_at(self, start: datetime) -> dict[int, Decimal]:
        loads = self._loads[start]
        if not loads:
            self.lacks(start, "missing_load", "load obligations")
        elif absent := self._load_servers.keys() - loads.keys():
            for name in sorted(self._load_servers[pk].name for pk in absent):
                self.lacks(start, "missing_load", f"the load of {name}. Record 0 if it served none")
        return loads

    @cached_property
    def _selected_hours(self) -> set[datetime]:
        return set(current_runs(self.market, *self._period).values_list("start", flat=True))

    @cached_property
    def _loads(self) -> dict[datetime, dict[int, Decimal]]:
        loads: dict[datetime, dict[int, Decimal]] = defaultdict(dict)
        rows = current_inputs(LoadObligation, self.market, *self._period).order_by("participant_id")
        for start, pk, load_mwh, is_final in rows.values_list("start", "participant", "load_mwh", "is_final"):
            loads[start][pk] = load_mwh
            if not is_final:
                self.awaited.add("load obligations")
        return loads

    @cached_property
    def _load_servers(self) -> dict[int, Participant]:
        """Whoever has a load in any hour of the day, or still had one as the day began."""
        opens = self._period[0]
        before = current_inputs(LoadObligation, self.market, opens - HOUR, opens).filter(load_mwh__gt=0)
        today = {pk for loads in self._loads.values() for pk in loads}
        return Participant.objects.in_bulk({*today, *before.values_list("participant", flat=True)})


def _covered_seconds(score: Score) -> int:
    return round(score.coverage * SECONDS_PER_HOUR)


def _unknown_seconds(score: Score, duty: Duty) -> int:
    """The assigned time without telemetry. Only part of an hour needs its samples to be read again."""
    if score.coverage < 1 and duty.seconds < SECONDS_PER_HOUR and (detail := detail_of(score)):
        return unknown_seconds(detail.trace, duty.spans)
    return max(duty.seconds - _covered_seconds(score), 0)
