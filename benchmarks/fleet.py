"""The tests' small world with as many resources as asked for, after one whole day of real services."""

from datetime import date
from decimal import Decimal

import numpy as np
from time_machine import Traveller

from core.actor import COMMAND_LINE
from core.models import Resource
from core.services import accounts
from core.worker import run_queued
from market.models import Stage
from market.needs import SLOTS, Need
from market.services.prices import finalize_prices
from market.services.requirements import publish_schedule
from market.services.selection import request_selection
from offers.changes import DayChange
from offers.services.energy import submit_energy_offer
from offers.services.submitting import submit
from portal.celery import app
from rules.offers import Financial
from rules.operating_day import DAY as ONE_DAY
from rules.operating_day import HOUR
from rules.telemetry import TICKS_PER_HOUR
from settlement.services.loads import record_loads
from tests.offers.samples import curve
from tests.world import DAY, HOURS, World, audit_steps, follow, readings, terms

RESOURCES_A_PARTICIPANT = 6
# The world's own three resources give 120 MW, and each of the others offers 50 MW.
MW_NEEDED_OF_EACH = 40


class Fleet(World):
    """Most resources are selected in each hour, and each has offers, telemetry and an audit test a day."""

    def __init__(self, clock: Traveller, resource_count: int, days: int) -> None:
        app.loader.import_default_modules()
        super().__init__(clock)
        self.leads = [self.ours, self.theirs]
        self.leads += [
            accounts.create_participant(COMMAND_LINE, name=f"Company {n}", code=f"CO{n}", now=self.now)
            for n in range(2, resource_count // RESOURCES_A_PARTICIPANT)
        ]
        self.others = [
            self.add_resource(f"Unit {n}", self.leads[n % len(self.leads)]) for n in range(resource_count - 3)
        ]
        capacity_mw, opened = 120 + MW_NEEDED_OF_EACH * len(self.others), DAY - days * ONE_DAY
        needs = dict.fromkeys(SLOTS, Need(capacity_mw, 10 * capacity_mw))
        before = self.now - (days + 1) * ONE_DAY
        publish_schedule(COMMAND_LINE, self.market, needs, effective_date=opened, now=before)

    def open_day(self, day: date = DAY) -> None:
        for resource in (self.generator, self.battery, self.rival_unit):
            self.offer(resource, day)
        for number, resource in enumerate(self.others):
            self._offer_other(resource, day, 30 + Decimal(number) / 2)
        # The access tables take the newest energy offer to be our participant's.
        submit_energy_offer(COMMAND_LINE, self.generator, day, curve(price=40), now=self.now)
        self.record_lmp(HOURS, 40, Stage.FORECAST)

    def _offer_other(self, resource: Resource, day: date, price: Decimal) -> None:
        submit_energy_offer(COMMAND_LINE, resource, day, curve(price=40), now=self.now)
        peak = dict.fromkeys(HOURS[16:20], Financial(price + 1, Decimal(0), Decimal("0.2")))
        change = DayChange(resource, day, terms(capacity_price=price), financial=peak)
        submit(COMMAND_LINE, [change], now=self.now)

    def select(self, hours: list) -> None:
        """Each hour as a job of its own, as the scheduler would leave it."""
        for start in hours:
            self.clock.move_to(start - HOUR / 12, tick=False)
            request_selection(COMMAND_LINE, self.market, [start], now=self.now)
            run_queued()

    def run_day(self, day: date = DAY) -> None:
        super().run_day(day)
        steps = np.pad(audit_steps(1), (0, (len(HOURS) - 2) * TICKS_PER_HOUR), "edge")
        telemetry = readings(HOURS[0], steps, follow(steps, 10))
        for resource in self.others:
            self.score(resource, telemetry)
            resource.audit_tests.update(status="accepted")
        loads = {(lead.pk, start): Decimal(500) for lead in self.leads[2:] for start in HOURS}
        if loads:
            record_loads(COMMAND_LINE, self.market, loads, now=self.now)
        finalize_prices(COMMAND_LINE, self.market, day, now=self.now)
