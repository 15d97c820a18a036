"""The rules' worked example as a live market, and a slow, plain way to select in it.

We lead A, B and C, and the rival D, E and F. An hour needs 65 MW and 700 MW of service. Energy is $40.
"""

from datetime import timedelta
from decimal import Decimal
from itertools import combinations

from core.actor import COMMAND_LINE
from core.worker import run_queued
from market.models import Stage
from market.needs import SLOTS, Need
from market.queries.selection import current_awards
from market.queries.series import regulation_prices
from market.services.requirements import publish_schedule
from market.services.selection import select_hour
from market.services.steering import instruct
from market.tasks import queue_due_selections
from offers.changes import DayChange
from offers.services.energy import submit_energy_offer
from offers.services.submitting import submit
from rules.energy_curve import EnergyCurve, Step
from rules.operating_day import HOUR
from tests.world import DAY, HOURS, terms

START = HOURS[9]

# The offer, the service factor, and the flat energy offer that gives the example's opportunity cost.
FLEET = {
    "A": (terms(5, 375, 225, 12, 0, "0.2"), 6, 36),
    "B": (terms(20, 375, 225, 18, 2, "0.1"), 5, 32),
    "C": (terms(10, 2, -1, 0, 0, 0), 30, None),
    "D": (terms(60, 20, -20, 8, 4, "0.05"), 25, None),
    "E": (terms(4, 140, 100, 25, 0, "0.5"), 8, 38),
    "F": (terms(3, 90, 50, 30, 0, "1.5"), 8, None),
}
# Adjusted capacity, expected service, cost and service offer, as the rules tabulate them.
TABLE = {
    name: tuple(map(Decimal, row.split()))
    for name, row in {
        "A": "25 150 430 0.2",
        "B": "75 375 2137.5 0.1",
        "C": "1.5 45 0 0",
        "D": "18 450 238.5 0.05",
        "E": "20 160 620 0.5",
        "F": "15 120 630 1.5",
    }.items()
}


def least(table, forced=()):
    """The least objective and its set, by trying every set."""

    def objective(names):
        capacity, service, cost = (sum(table[name][column] for name in names) for column in range(3))
        return cost + 140 * max(0, 65 - capacity) + 10 * max(0, 700 - service)

    free = [name for name in table if name not in forced]
    sets = [{*forced, *names} for size in range(len(free) + 1) for names in combinations(free, size)]
    return min(((objective(names), names) for names in sets), key=lambda pair: pair[0])


def without(name, table=TABLE):
    return {key: row for key, row in table.items() if key != name}


def cleared(table, forced=()):
    """The selected names, the capacity price to the cent and the service price."""
    best, names = least(table, forced)
    winners = names - set(forced)
    service_price = max(table[name][3] for name in winners)
    claims = [
        (table[name][2] + least(without(name, table), forced)[0] - best - service_price * table[name][1])
        / table[name][0]
        for name in winners
    ]
    return names, max(0, *claims).quantize(Decimal("0.01"), "ROUND_HALF_UP"), service_price


class Example:
    def __init__(self, world):
        self.world, self.market, self.staff = world, world.market, world.actor("staff")
        self.resources = {}
        for name, (offer, service_factor, energy_price) in FLEET.items():
            resource = self.resources[name] = world.add_resource(
                name,
                world.ours if name in "ABC" else world.theirs,
                type="atrr" if name in "CD" else "generator",
                floor_mw=offer.low_limit_mw,
                ceiling_mw=offer.high_limit_mw,
                service_factor=service_factor,
                derate_factor=Decimal("0.9" if name == "D" else 1),
            )
            if energy_price:
                step = Step(offer.high_limit_mw, Decimal(energy_price))
                curve = EnergyCurve(offer.low_limit_mw, offer.high_limit_mw, (step,))
                submit_energy_offer(COMMAND_LINE, resource, DAY, curve, now=world.now)
        offers = [DayChange(self[name], DAY, offer) for name, (offer, *_) in FLEET.items()]
        submit(COMMAND_LINE, offers, now=world.now)
        needs = dict.fromkeys(SLOTS, Need(65, 700))
        publish_schedule(COMMAND_LINE, self.market, needs, effective_date=DAY, now=world.now)
        world.record_lmp(HOURS, 40, Stage.FORECAST)

    def __getitem__(self, name):
        return self.resources[name]

    def at(self, minutes, seconds=0):
        """Move the clock to a time counted from `START`."""
        self.world.clock.move_to(START + timedelta(minutes=minutes, seconds=seconds), tick=False)
        return self.world.now

    def select(self, minutes=-5):
        return select_hour(self.staff, self.market, START, now=self.at(minutes))

    def tick(self, minutes, seconds=0):
        """Let the schedule and the workers run once."""
        self.at(minutes, seconds)
        queue_due_selections()
        run_queued()

    def set_status(self, name, available):
        change = DayChange(self[name], DAY, edits={START: {"available": available}})
        submit(COMMAND_LINE, [change], now=self.world.now)

    def steer(self, kind, name=None, **details):
        resource, hour = name and self[name], {"start": START, "end": START + HOUR}
        return instruct(
            self.staff, self.market, kind=kind, resource=resource, now=self.world.now, **hour | details
        )

    @property
    def awards(self):
        return {award.resource.name: award for award in current_awards(self.market, START, START + HOUR)}

    @property
    def selected(self):
        return {name for name, award in self.awards.items() if award.is_selected}

    @property
    def regulating(self):
        return {
            name for name, award in self.awards.items() if award.is_assigned_at(max(self.world.now, START))
        }

    @property
    def price(self):
        return regulation_prices(self.market, START, START + HOUR)[START]
