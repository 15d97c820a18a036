"""The intervals of a day that have no dispatch, and why."""

from dataclasses import dataclass
from datetime import date, datetime
from itertools import groupby

from core.models import Market
from reserves.dispatch_inputs import DayInputs
from reserves.five_minutes import intervals_between
from reserves.queries.dispatches import current_dispatches
from rules.intervals import INTERVAL
from rules.operating_day import day_bounds


@dataclass(frozen=True)
class Gap:
    """A run of intervals that lack the same inputs. With none `missing`, they have just not been run."""

    start: datetime
    end: datetime
    missing: tuple[str, ...]

    @property
    def id(self) -> str:
        return self.start.isoformat()


def gaps_on(market: Market, day: date) -> list[Gap]:
    period, inputs = day_bounds(day, market.zone), DayInputs(market, day)
    done = set(current_dispatches(market, *period).values_list("start", flat=True))

    def lack(start: datetime) -> tuple[str, ...] | None:
        return None if start in done else tuple(problem.message for problem in inputs.missing(start))

    runs = ((missing, list(starts)) for missing, starts in groupby(intervals_between(*period), lack))
    return [Gap(starts[0], starts[-1] + INTERVAL, missing) for missing, starts in runs if missing is not None]
