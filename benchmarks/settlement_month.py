"""The month that `benchmarks.settlement` settles."""

from collections import Counter
from datetime import UTC, date, datetime
from decimal import Decimal
from random import Random

from core.actor import COMMAND_LINE
from core.models import Market, Participant, Resource
from core.services.resources import set_owners
from market.models import EnergyPrice, Stage
from market.services.series import record_figures
from offers.services.energy import submit_energy_offer
from rules.energy_curve import EnergyCurve, Step
from rules.operating_day import days_between, hours_of
from settlement.models import Line
from settlement.services.loads import record_loads
from settlement.services.monthly import issue_month
from settlement.services.settling import settle_days
from tests.settlement.books import Duty, write_day

NOW = datetime(2026, 6, 2, tzinfo=UTC)
LAST_DAY = date(2026, 5, 31)
CURVE = EnergyCurve(
    Decimal(100), Decimal(200), tuple(Step(Decimal(mw), Decimal(mw) / 4) for mw in (120, 160, 200))
)


class Month:
    """Half the resources have an energy offer, and a quarter have two owners."""

    def __init__(self, resources: int, participants: int, days: int) -> None:
        self.random, self.days = Random(1), days_between(LAST_DAY.replace(day=32 - days), LAST_DAY)
        self.market = Market.objects.create(slug="benchmark", name="Benchmark")
        self.participants = Participant.objects.bulk_create(
            Participant(name=f"Participant {number}", code=f"P{number}") for number in range(participants)
        )
        self.resources = [self._add_resource(number) for number in range(resources)]
        for day in self.days:
            self._add_day(day)

    def settle(self) -> None:
        settle_days(COMMAND_LINE, self.market, self.days, now=NOW)
        issue_month(COMMAND_LINE, self.market, LAST_DAY, now=NOW)

    def checked_lines(self) -> int:
        net: Counter[datetime] = Counter()
        for start, amount in Line.objects.order_by().values_list("start", "amount").iterator():
            net[start] += amount
        if any(net.values()) or len(net) != 24 * len(self.days):
            raise SystemExit("Some hour is missing, or its credits do not equal its charges.")
        return Line.objects.count()

    def _add_resource(self, number: int) -> Resource:
        lead, other = self.random.sample(self.participants, 2)
        resource = Resource.objects.create(
            market=self.market,
            asset_id=number,
            name=f"Unit {number}",
            lead_participant=lead,
            type="generator",
            status=Resource.Status.QUALIFIED,
            floor_mw=100,
            ceiling_mw=200,
        )
        if number % 2:
            submit_energy_offer(
                COMMAND_LINE, resource, self.days[0], CURVE, now=datetime(2026, 4, 1, tzinfo=UTC)
            )
        if number % 4 == 0:
            set_owners(
                COMMAND_LINE, resource, {lead: Decimal(70), other: Decimal(30)}, since=self.days[0], now=NOW
            )
        return resource

    def _add_day(self, day: date) -> None:
        hours = hours_of(day, self.market.zone)
        duties = [
            Duty(
                resource,
                start,
                offers=(self._between(0, 30, 2), self._between(0, 1, 2)),
                score=self._between(0.6, 1, 6),
                seconds=3600,
                mileage_mw=self._between(50, 400, 3),
                level_mw=self._between(125, 175, 3),
            )
            for start in hours
            for resource in self.resources
        ]
        write_day(self.market, day, duties)
        lmps = {start: self._between(20, 80, 2) for start in hours}
        prices = [
            EnergyPrice(start=at, stage=Stage.FINAL, lmp=lmp, energy_component=lmp)
            for at, lmp in lmps.items()
        ]
        record_figures(COMMAND_LINE, self.market, prices, now=NOW)
        loads = {(each.pk, start): self._between(1, 200, 3) for each in self.participants for start in hours}
        record_loads(COMMAND_LINE, self.market, loads, now=NOW)

    def _between(self, low: float, high: float, places: int) -> Decimal:
        return Decimal(f"{self.random.uniform(low, high):.{places}f}")
