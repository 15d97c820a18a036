"""A small market, built through the real services.

Two participants compete. Ours, Alder, leads the generator Millstream and the battery Pebble. Its rival,
Birch, leads the generator Thunderhead. Each hour needs 120 MW, so all three are selected.

`World(clock, rulebook)` builds it under another rulebook, and so does the `world` fixture in a test that is
marked `@pytest.mark.rulebook(name)`. Where only generators may take part, Pebble is a small generator.
"""

from dataclasses import replace
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal
from io import BytesIO

import numpy as np
from django.test import Client
from django.utils import timezone
from pypdf import PdfReader
from rest_framework.test import APIClient

from audits.services.reports import issue_report
from audits.services.reviews import review_test
from audits.services.scoring import score_new_telemetry
from audits.services.telemetry import record_telemetry
from core.actor import COMMAND_LINE, Actor
from core.models import Channel, Resource, Role
from core.services import accounts, markets, resources
from market.models import EnergyPrice, Stage
from market.needs import SLOTS, Need
from market.services.requirements import publish_schedule
from market.services.selection import select_hour
from market.services.series import record_figures
from offers.changes import DayChange
from offers.services.submitting import submit
from rules.offers import OfferTerms
from rules.operating_day import EASTERN, HOUR, day_start, hours_of
from rules.resources import Signal
from rules.telemetry import TICK_MS, TICKS_PER_HOUR, Readings, to_ms
from settlement.services.loads import record_loads
from settlement.services.settling import settle_day

DAY = date(2026, 5, 1)
HOURS = hours_of(DAY, EASTERN)
NOW = datetime(2026, 4, 30, 13, tzinfo=UTC)  # 09:00 in the market, on the day before.
PASSWORD = "a long enough password"


def terms(arr=10, high=250, low=100, capacity_price=12, ito_price=0, service_price="0.2", available=True):
    numbers = (arr, high, low, capacity_price, ito_price, service_price)
    return OfferTerms(available, *(Decimal(str(number)) for number in numbers))


OFFERS = {
    "Millstream": terms(capacity_price="13.57"),
    "Pebble": terms(arr=60, high=20, low=-20, capacity_price=8, ito_price=4, service_price="0.05"),
    "Thunderhead": terms(capacity_price="24.68", service_price="0.5"),
}


def legacy_terms(arr=10, high=250, low=100, price=12, available=True):
    return terms(arr, high, low, price, 0, 0, available)


def pjm_terms(mw=50, signal="RegA", capability=12, performance="0.2", base_point=225, **others):
    """The desk puts the base point in the middle of the registered range, which is 0 for Pebble."""
    mw = Decimal(str(mw))
    offer = terms(mw, base_point + mw, base_point - mw, capability, 0, performance)
    return replace(offer, signal=Signal(signal), **others)


OTHER_OFFERS = {
    "isone-legacy": {
        "Millstream": legacy_terms(price="13.57"),
        "Pebble": legacy_terms(arr=4, high=50, low=10, price=8),
        "Thunderhead": legacy_terms(price="24.68"),
    },
    "pjm-2015": {
        "Millstream": pjm_terms(capability="13.57"),
        "Pebble": pjm_terms(20, "RegD", capability=8, performance="0.05", base_point=0),
        "Thunderhead": pjm_terms(capability="24.68", performance="0.5"),
    },
}
PLAIN_OFFERS = {"isone-legacy": legacy_terms(), "pjm-2015": pjm_terms()}


def readings(start, setpoint_mw, actual_mw=None, on_regulation=True):
    """Four-second readings from `start`. With no output given, the resource sits on its setpoint."""
    setpoint_mw = np.asarray(setpoint_mw, float)
    return Readings(
        to_ms(start) + TICK_MS * np.arange(len(setpoint_mw)),
        setpoint_mw,
        setpoint_mw
        if actual_mw is None
        else np.broadcast_to(np.asarray(actual_mw, float), setpoint_mw.shape),
        np.broadcast_to(on_regulation, setpoint_mw.shape),
    )


def follow(setpoint_mw, ramp_mw_per_min):
    """The output of a unit that starts on its setpoint and chases it at a fixed rate."""
    step, output = ramp_mw_per_min / 15, [setpoint_mw[0]]
    for level in setpoint_mw[:-1]:
        output.append(output[-1] + min(max(level - output[-1], -step), step))
    return np.array(output)


def audit_steps(count=6):
    """Two hours of setpoints that step between 150 and 210 MW every ten minutes, as in the rules' example."""
    steps = np.minimum(np.arange(2 * TICKS_PER_HOUR) // 150, count)
    return np.where(steps % 2, 210.0, 150.0)


def pdf_text(content):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(BytesIO(content)).pages).split())


class World:
    def __init__(self, clock, rulebook="isone-2015"):
        self.clock = clock
        self.market = markets.create_market(
            COMMAND_LINE, slug="test", name="Test market", rulebook=rulebook, now=NOW
        )
        self.ours = accounts.create_participant(COMMAND_LINE, name="Alder Power", code="ALDER", now=NOW)
        self.theirs = accounts.create_participant(COMMAND_LINE, name="Birch Energy", code="BIRCH", now=NOW)
        roles = {
            "trader": (Role.TRADER, self.ours),
            "viewer": (Role.VIEWER, self.ours),
            "administrator": (Role.ADMINISTRATOR, self.ours),
            "rival": (Role.ADMINISTRATOR, self.theirs),
            "staff": (Role.STAFF, None),
            "monitor": (Role.MONITOR, None),
        }
        self.users = {
            name: accounts.create_user(
                COMMAND_LINE,
                username=name,
                password=PASSWORD,
                email=f"{name}@example.invalid",
                role=role,
                participant=participant,
                now=NOW,
            )
            for name, (role, participant) in roles.items()
        }
        self.generator = self.add_resource("Millstream", self.ours)
        kind, floor, ceiling = ("generator", 10, 50) if rulebook == "isone-legacy" else ("atrr", -20, 20)
        self.battery = self.add_resource("Pebble", self.ours, type=kind, floor_mw=floor, ceiling_mw=ceiling)
        self.rival_unit = self.add_resource("Thunderhead", self.theirs)

    @property
    def now(self):
        return timezone.now()

    def actor(self, name, channel=Channel.WEB):
        return Actor(self.users[name], channel)

    def browser(self, name):
        """A Django test client that is signed in, or anonymous for None."""
        client = Client()
        if name:
            client.force_login(self.users[name])
        return client

    def api(self, name):
        """An API client with a real token, or anonymous for None."""
        client = APIClient()
        if name:
            _, secret = accounts.create_token(COMMAND_LINE, self.users[name], name="Test", now=self.now)
            client.credentials(HTTP_AUTHORIZATION=f"Token {secret}")
        return client

    def sign_in(self, page, name):
        page.goto("/accounts/login/")
        page.get_by_label("Username").fill(name)
        page.get_by_label("Password").fill(PASSWORD)
        page.get_by_role("button", name="Sign in").click()
        page.get_by_role("button", name="Sign out").wait_for()

    def add_resource(self, name, lead, **details):
        usual = {"type": "generator", "floor_mw": 50, "ceiling_mw": 400, "status": Resource.Status.QUALIFIED}
        asset_id = 7001 + Resource.objects.count()
        return resources.add_resource(
            COMMAND_LINE,
            **{"market": self.market, "asset_id": asset_id, **usual, **details},
            name=name,
            lead_participant=lead,
            now=self.now,
        )

    def offer(self, resource, day=DAY, **changes):
        """Submit the resource's usual daily offer, with any changes, in good time."""
        rulebook = resource.market.rulebook
        usual = OTHER_OFFERS.get(rulebook, OFFERS).get(resource.name, PLAIN_OFFERS.get(rulebook, terms()))
        offer = replace(usual, **changes)
        in_time = min(self.now, day_start(day, EASTERN) - timedelta(hours=15))
        return submit(COMMAND_LINE, [DayChange(resource, day, offer)], now=in_time).versions.get()

    def open_day(self, day=DAY, need=(120, 1200), lmp=40):
        """Give selection all that it needs for a day: offers, requirements and energy prices."""
        for resource in (self.generator, self.battery, self.rival_unit):
            self.offer(resource, day)
        needs, before = dict.fromkeys(SLOTS, Need(*need)), day_start(day, EASTERN) - HOUR
        publish_schedule(COMMAND_LINE, self.market, needs, effective_date=day, now=min(self.now, before))
        self.record_lmp(hours_of(day, EASTERN), lmp, Stage.FORECAST)

    def record_lmp(self, hours, lmp, stage=Stage.FINAL):
        price = Decimal(lmp)
        prices = [EnergyPrice(start=start, stage=stage, lmp=price, energy_component=price) for start in hours]
        record_figures(COMMAND_LINE, self.market, prices, now=self.now)

    def select(self, hours):
        return [
            select_hour(COMMAND_LINE, self.market, start, now=start - timedelta(minutes=5)) for start in hours
        ]

    def score(self, resource, telemetry, by="staff"):
        record_telemetry(self.actor(by), resource, telemetry, now=self.now)
        score_new_telemetry(self.actor(by), self.market, now=self.now)

    def record_loads(self, hours, ours_mwh=1000, theirs_mwh=2000):
        served = {self.ours.pk: Decimal(ours_mwh), self.theirs.pk: Decimal(theirs_mwh)}
        loads = {(participant, start): mwh for participant, mwh in served.items() for start in hours}
        record_loads(COMMAND_LINE, self.market, loads, now=self.now)

    def run_day(self, day=DAY):
        """Offer, select, dispatch and score a day, and move the clock to the next morning.

        Millstream starts with six audit steps, which it follows at 8 MW/min against an offer of 10.
        """
        hours = hours_of(day, EASTERN)
        self.open_day(day)
        self.select(hours)
        self.clock.move_to(hours[-1] + 10 * HOUR, tick=False)
        ticks = len(hours) * TICKS_PER_HOUR
        steps = np.pad(audit_steps(), (0, ticks - 2 * TICKS_PER_HOUR), "edge")
        wave = np.sin(np.arange(ticks) / 40)
        self.score(self.generator, readings(hours[0], steps, follow(steps, 8)))
        self.score(self.battery, readings(hours[0], 10 * wave))
        self.score(self.rival_unit, readings(hours[0], 175 + 15 * wave))
        self.record_lmp(hours, 40)
        self.record_loads(hours)

    def live_through_day(self, day=DAY):
        self.run_day(day)
        for test in self.generator.audit_tests.all():
            review_test(self.actor("staff"), test, accept=True, now=self.now)
        self.report = issue_report(self.actor("staff"), self.generator, now=self.now)
        self.settlement = settle_day(self.actor("staff"), self.market, day, now=self.now)
        self.statement = self.settlement.statements.get(participant=self.ours)
