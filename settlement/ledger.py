"""Working out a day's credits and charges. Nothing here is saved."""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal

from audits.models import Score
from audits.queries import official_scores
from core.models import Market, Participant
from core.models.fields import to_json
from core.queries import owners_on
from market.models import Award, RegulationPrice
from market.queries.selection import current_awards, current_runs
from market.queries.series import energy_prices, regulation_prices
from offers.queries import energy_curves
from rules.energy_curve import EnergyCurve
from rules.errors import MissingData, Problem
from rules.money import ZERO, split, to_cents
from rules.operating_day import day_bounds, hour_name, hours_of
from rules.settlement import Delivery
from settlement.models import Line, Pool, ResourceHour

CREDIT_KINDS = (Line.Kind.CAPACITY_CREDIT, Line.Kind.SERVICE_CREDIT, Line.Kind.MAKE_WHOLE)


@dataclass
class Ledger:
    """A day's unsaved rows. Lines are by participant id."""

    pools: list[Pool] = field(default_factory=list)
    resource_hours: list[ResourceHour] = field(default_factory=list)
    lines: dict[int, list[Line]] = field(default_factory=lambda: defaultdict(list))


def work_out(market: Market, day: date) -> Ledger:
    """The day's ledger, or a refusal that lists everything missing. Nothing missing counts as zero."""
    return _Day(market, day).work_out()


class _Day:
    def __init__(self, market: Market, day: date) -> None:
        period = start, end = day_bounds(day, market.zone)
        self.market, self.day, self.rules = market, day, market.rules_on(day)
        self.selected_hours = {run.start for run in current_runs(market, *period)}
        self.prices = regulation_prices(market, *period)
        self.energy_prices = energy_prices(market, *period)
        self.curves = energy_curves(market, day)
        self.scores = {(score.resource_id, score.start): score for score in official_scores(market, *period)}
        self.owners = owners_on(market.resources.all(), day)
        self.awards: dict[datetime, list[Award]] = defaultdict(list)
        for award in current_awards(market, *period).filter(is_selected=True).select_related("resource"):
            self.awards[award.start].append(award)
        self.loads: dict[datetime, dict[int, Decimal]] = defaultdict(dict)
        obligations = market.load_obligations.filter(is_current=True, start__gte=start, start__lt=end)
        for row in obligations.order_by("participant_id"):
            self.loads[row.start][row.participant_id] = row.load_mwh
        self.load_servers = {participant for loads in self.loads.values() for participant in loads}
        self.ledger = Ledger()
        self.missing: list[Problem] = []

    def work_out(self) -> Ledger:
        for start in hours_of(self.day, self.market.zone):
            self._settle_hour(start)
        MissingData.raise_for(self.missing)
        return self.ledger

    def _settle_hour(self, start: datetime) -> None:
        price, loads, awards = self.prices.get(start), self.loads[start], self.awards[start]
        if start not in self.selected_hours:
            self._lacks(start, "missing_selection", "a selection run")
        elif price is None:
            self._lacks(start, "missing_price", "regulation prices")
        credits = ZERO
        for award in awards:
            score = self.scores.get((award.resource_id, start))
            if score is None or not score.coverage:
                self._lacks(start, "missing_score", f"a score for {award.resource}")
            elif price:
                credits += self._credit(award, score, price, self.curves.at(award.resource_id, start))

        total_load = sum(loads.values(), ZERO)
        if not total_load:
            self._lacks(start, "missing_load", "load obligations")
            return
        if absent := self.load_servers - loads.keys():
            for participant in Participant.objects.filter(pk__in=absent):
                self._lacks(start, "missing_load", f"the load of {participant}")
        self.ledger.pools.append(Pool(start=start, credits=credits, load_mwh=total_load))
        self._share_out(-credits, loads, start=start, kind=Line.Kind.REGULATION_CHARGE)

    def _credit(
        self, award: Award, score: Score, price: RegulationPrice, curve: EnergyCurve | None
    ) -> Decimal:
        offer = award.offer
        prices, offers = (
            (price.capacity_price, price.service_price),
            (offer.total_capacity_price, offer.service_price),
        )
        if award.reason == Award.Reason.TEST_ENVIRONMENT:
            prices = offers = self._lowest_offers(award.start)
        opportunity_cost = self._opportunity_cost(award, score, curve)
        delivery = Delivery(award.adjusted_capacity_mw, score.performance, *prices, *offers, opportunity_cost)
        credits = self.rules.credits_for(delivery)
        hour = ResourceHour(
            resource=award.resource,
            start=award.start,
            award=award,
            score=score,
            price=price,
            inputs=to_json(delivery),
        )
        self.ledger.resource_hours.append(hour)
        for kind in CREDIT_KINDS:
            amount = getattr(credits, kind)
            if amount or kind != Line.Kind.MAKE_WHOLE:
                details = {"start": award.start, "resource_hour": hour, "resource_name": award.resource.name}
                self._share_out(amount, self.owners[award.resource_id], kind=kind, **details)
        return credits.total

    def _lowest_offers(self, start: datetime) -> tuple[Decimal, Decimal]:
        """What a resource in the test environment is paid in place of the prices."""
        offers = [each.offer for each in self.awards[start] if each.reason != Award.Reason.TEST_ENVIRONMENT]
        return (
            min((offer.total_capacity_price for offer in offers), default=ZERO),
            min((offer.service_price for offer in offers), default=ZERO),
        )

    def _opportunity_cost(self, award: Award, score: Score, curve: EnergyCurve | None) -> Decimal:
        if curve is None or score.mean_perfect_mw is None:
            return ZERO
        price = self.energy_prices.at(award.resource, award.start)
        if price is None or price.is_forecast:
            self._lacks(award.start, "missing_price", f"the real-time LMP for {award.resource}")
            return ZERO
        per_hour = self.rules.opportunity_cost(curve, price.lmp, score.mean_perfect_mw)
        return to_cents(per_hour * score.performing_seconds / 3600)

    def _share_out(self, amount: Decimal, weights: dict[int, Decimal], **details: object) -> None:
        total = sum(weights.values(), ZERO)
        for participant, share in split(amount, weights).items():
            line = Line(
                whole_amount=amount, weight=weights[participant], total_weight=total, amount=share, **details
            )
            self.ledger.lines[participant].append(line)

    def _lacks(self, start: datetime, code: str, what: str) -> None:
        self.missing.append(Problem(code, f"{hour_name(start, self.market.zone)} lacks {what}."))
