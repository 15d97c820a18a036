"""Days whose awards, scores and prices are written straight to the database, so that each can be chosen."""

from dataclasses import dataclass
from datetime import timedelta
from decimal import Decimal

from audits.models import Score, Source, TelemetryHour
from core.actor import COMMAND_LINE
from market.models import Award, PricePair, RegulationPrice, SelectionRun, Stage
from market.services.series import replace_figures
from rules.operating_day import day_bounds, hours_of
from settlement.models import Line
from settlement.services.settling import settle_day
from tests.world import DAY, HOURS

HOUR8 = HOURS[7]

_RUN = dict.fromkeys(
    [
        *("capacity_required_mw", "service_required_mw", "objective", "capacity_price", "service_price"),
        *("capacity_short_mw", "service_short_mw"),
    ],
    0,
)


@dataclass
class Duty:
    """The defaults are the rules' own example: 20 MW for 45 minutes, 100 MW of mileage and a score of 0.9."""

    resource: object
    start: object = HOUR8
    capacity_mw: object = 20
    offers: tuple = ("25", "0.5")
    reason: str = Award.Reason.LEAST_COST
    score: object = "0.9"
    seconds: int = 2700
    mileage_mw: object = 100
    level_mw: object = 175
    net_energy_mwh: object = 0
    has_telemetry: bool = True


def write_day(market, day, duties, *, prices=("20", "0.5"), stage=Stage.FINAL):
    """A run and prices for every hour, and an award and a score for each duty."""
    over_at = day_bounds(day, market.zone)[1]
    runs = SelectionRun.objects.bulk_create(
        SelectionRun(market=market, start=start, ran_at=start, inputs={}, proven_optimal=True, **_RUN)
        for start in hours_of(day, market.zone)
    )
    by_start, pairs = {run.start: run for run in runs}, [PricePair(*map(Decimal, prices))] * 12
    posted = [RegulationPrice.of(pairs, start=run.start, stage=stage, run=run) for run in runs]
    replace_figures(market, [], posted, now=over_at)
    Award.objects.bulk_create(_award(duty, by_start[duty.start]) for duty in duties)
    write_scores([duty for duty in duties if duty.has_telemetry])


def write_scores(duties):
    common = {"source": Source.OFFICIAL, "recorded_at": HOUR8}
    telemetry = TelemetryHour.objects.bulk_create(
        TelemetryHour(resource=duty.resource, start=duty.start, awaits_scoring=False, **common)
        for duty in duties
    )
    Score.objects.bulk_create(
        Score(
            resource=duty.resource,
            start=duty.start,
            telemetry=hour,
            carry_out={},
            score=duty.score,
            mileage_mw=duty.mileage_mw,
            seconds=duty.seconds,
            performing_seconds=duty.seconds,
            coverage=1,
            mean_perfect_mw=duty.level_mw,
            net_energy_mwh=duty.net_energy_mwh,
            **common,
        )
        for duty, hour in zip(duties, telemetry, strict=True)
    )


def rescore(duty):
    for rows in (duty.resource.scores, duty.resource.telemetry):
        rows.filter(start=duty.start).update(is_current=False)
    write_scores([duty])


def reprice(market, start, capacity_price, service_price):
    old = RegulationPrice.objects.get(market=market, start=start, is_current=True)
    pairs = [PricePair(Decimal(capacity_price), Decimal(service_price))] * 12
    new = RegulationPrice.of(pairs, start=start, stage=Stage.FINAL, run=old.run)
    replace_figures(market, [old], [new], now=old.recorded_at)


def ready(world, *duties, day=DAY, **options):
    """A day with all its inputs, on which ours serves a third of the load. The clock moves past it."""
    hours = hours_of(day, world.market.zone)
    world.clock.move_to(max(world.now, hours[-1] + timedelta(hours=10)), tick=False)
    write_day(world.market, day, duties, **options)
    world.record_loads(hours)


def settle(world, day=DAY):
    return settle_day(COMMAND_LINE, world.market, day, now=world.now)


def lines_of(settlement, participant, start=HOUR8):
    return Line.objects.filter(
        statement__settlement=settlement, statement__participant=participant, start=start
    )


def amounts(settlement, participant, start=HOUR8):
    """One hour's amounts as text, by resource name and kind. A charge to load is by its kind alone."""
    return {
        f"{line.resource_name} {line.kind}".strip(): str(line.amount)
        for line in lines_of(settlement, participant, start)
    }


def _award(duty, run):
    capacity_price, service_price = duty.offers
    return Award(
        run=run,
        resource=duty.resource,
        start=duty.start,
        is_selected=True,
        spans=[[0, 3600]],
        reason=duty.reason,
        adjusted_capacity_mw=duty.capacity_mw,
        opportunity_cost=0,
        cost=0,
        available=True,
        arr_mw_per_min=10,
        high_limit_mw=200,
        low_limit_mw=100,
        capacity_price=capacity_price,
        ito_price=0,
        service_price=service_price,
    )
