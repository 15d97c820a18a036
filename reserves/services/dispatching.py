"""Running the dispatch of energy and reserves, and keeping what it read and decided."""

import hashlib
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from itertools import groupby

from django.db import transaction
from django.db.models import Max
from django.urls import reverse

from core import formats
from core.actor import Actor
from core.models import Job, Market
from core.services import changes, jobs
from market.services.series import lock_market
from reserves.dispatch_inputs import DayInputs
from reserves.five_minutes import interval_name, intervals_between, place_in_hour
from reserves.models import Dispatch, StoredSetup, Workings
from reserves.postings import posting_of
from reserves.queries.dispatches import current_workings
from reserves.services.feeding import feed_regulation
from reserves.services.guards import require_operator
from reserves.stored import Moment, Setup, pack
from rules.errors import InvalidInput, MissingData, Problem
from rules.intervals import INTERVAL
from rules.money import rounded
from rules.operating_day import hour_of
from rules.reserves.dispatch.case import Case
from rules.reserves.dispatch.outcome import Outcome
from rules.reserves.dispatch.solver import Dispatcher

DISPATCH_PERIOD = "reserves.tasks.dispatch_period"
LONGEST_RUN = timedelta(hours=25)


@dataclass
class Tally:
    """The dispatches that were saved, and the intervals that each missing input held up."""

    saved: list[Dispatch] = field(default_factory=list)
    lacking: dict[Problem, list[datetime]] = field(default_factory=lambda: defaultdict(list))

    def gaps(self, market: Market) -> list[Problem]:
        return [
            replace(problem, message=f"{_name_intervals(market, starts)} cannot be dispatched. {problem}")
            for problem, starts in self.lacking.items()
        ]


@dataclass(frozen=True)
class _Solved:
    start: datetime
    setup: Setup
    case: Case
    outcome: Outcome


def request_dispatch(actor: Actor, market: Market, start: datetime, end: datetime, *, now: datetime) -> Job:
    """Queue a run, or a rerun, of every interval of a period. One that has nothing to run is refused now."""
    require_operator(actor, market)
    if not timedelta(0) < end - start <= LONGEST_RUN:
        raise InvalidInput.because("bad_period", "End after the start, and at most one day after it.", "end")
    starts, tally = intervals_between(start, end), Tally()
    if not any(ready_intervals(market, starts, tally)):
        raise MissingData(tally.gaps(market))
    title = f"Dispatch {_name_intervals(market, starts)}"
    return jobs.enqueue(
        actor, market, DISPATCH_PERIOD, title=title, queue=jobs.CLEARING_QUEUE, now=now, start=start, end=end
    )


def dispatch_intervals(
    actor: Actor, market: Market, starts: Sequence[datetime], *, clock: Callable[[datetime], datetime]
) -> Tally:
    """Dispatch intervals in time order on one model, each from the outputs of the interval before it.

    `clock` is handed the start of an hour's first interval as the hour is saved, and gives the time.
    """
    require_operator(actor, market)
    tally, dispatcher = Tally(), Dispatcher()
    for _, hour in groupby(ready_intervals(market, starts, tally), lambda ready: hour_of(ready[0])):
        ready = list(hour)
        # An hour is solved before it is saved, so that no other writer waits for the solver.
        before = {
            each.dispatch.start: each.outcome
            for each in current_workings(market, ready[0][0] - INTERVAL, ready[-1][0])
        }
        solved = []
        for start, inputs in ready:
            setup = inputs.setup_at(start)
            case = replace(setup.case, loads_mw=inputs.loads_mw_at(start))
            if previous := before.get(start - INTERVAL):
                case = case.after(previous, starts_hour=place_in_hour(start) == 0)
            before[start] = dispatcher.solve(case)
            solved.append(_Solved(start, setup, case, before[start]))
        tally.saved += _save_hour(actor, market, solved, clock(ready[0][0]))
    return tally


def ready_intervals(
    market: Market, starts: Sequence[datetime], tally: Tally
) -> Iterator[tuple[datetime, DayInputs]]:
    """The intervals that have all their inputs. The others are noted in the tally."""
    for day, within in groupby(starts, market.day_of):
        inputs = DayInputs(market, day)
        for start in within:
            for problem in (missing := inputs.missing(start)):
                tally.lacking[problem].append(start)
            if not missing:
                yield start, inputs


@transaction.atomic
def _save_hour(actor: Actor, market: Market, solved: Sequence[_Solved], now: datetime) -> list[Dispatch]:
    lock_market(market)
    starts = [each.start for each in solved]
    earlier = market.dispatches.filter(start__in=starts)
    versions = dict(earlier.values_list("start").annotate(Max("version")))
    earlier.filter(is_current=True).update(is_current=False)
    saved = Dispatch.objects.bulk_create(
        Dispatch(
            market=market,
            start=each.start,
            version=versions.get(each.start, 0) + 1,
            ran_at=now,
            load_mw=rounded(sum(each.case.loads_mw.values()), 3),
            energy_price=each.outcome.energy_price,
            is_short=each.outcome.is_short,
            packed_posting=pack(posting_of(each.outcome)),
        )
        for each in solved
    )
    standing = market.dispatches.filter(is_current=True, start__in=[start - INTERVAL for start in starts])
    followed = dict(standing.values_list("start", "pk"))
    Workings.objects.bulk_create(
        Workings(
            dispatch=dispatch,
            follows_id=followed.get(each.start - INTERVAL),
            setup=setup,
            packed_moment=pack(Moment.of(each.case)),
            packed_outcome=pack(each.outcome),
            requested_by=actor.user,
        )
        for dispatch, each, setup in zip(saved, solved, _stored_setups(solved), strict=True)
    )
    feed_regulation(actor, market, hour_of(starts[0]), now=now)
    if actor.user:
        summary = f"Dispatched {_name_intervals(market, starts)}."
        url = reverse("dispatches", query={"market": market.slug, "date": market.day_of(starts[0])})
        changes.record(actor, "dispatch.ran", summary, url=url, now=now)
    return saved


def _stored_setups(solved: Sequence[_Solved]) -> Iterator[StoredSetup]:
    for setup, alike in groupby(each.setup for each in solved):
        packed = pack(setup)
        digest = hashlib.sha256(packed).hexdigest()
        stored, _ = StoredSetup.objects.get_or_create(digest=digest, defaults={"packed": packed})
        yield from (stored for _ in alike)


def _name_intervals(market: Market, starts: Sequence[datetime]) -> str:
    return f"{formats.count(len(starts), 'interval')} from {interval_name(starts[0], market.zone)}"
