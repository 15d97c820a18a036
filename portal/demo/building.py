"""Setting the demo up: its market, accounts, resources and offers, and the story of its first days."""

import secrets
from datetime import date, datetime
from decimal import Decimal

from django.utils import timezone

from core.actor import COMMAND_LINE, Actor
from core.models import Channel, Market, Participant, Role, User
from core.services import accounts, markets, registration
from core.web.converters import FIRST_DAY
from market.services.requirements import publish_schedule
from offers.services import ito_queries
from portal.demo import fleet, history, small_markets
from portal.demo.conditions import ZONE, Conditions, requirement_schedule
from portal.demo.control_room import ControlRoom, Incident, instructed_test, low_charge, stuck_governor
from portal.demo.reserves import building as reserve_market
from portal.demo.trading import offer_day, register
from rules.errors import InvalidInput
from rules.operating_day import DAY, HOUR, day_of, day_start, days_between, hour_of
from rules.resources import ResourceType

# By the name in the credentials file: the username, the role and the participant's code.
ACCOUNTS = {
    "participant": ("trader", Role.TRADER, "HARBOR"),
    "participant_viewer": ("viewer", Role.VIEWER, "HARBOR"),
    "participant_administrator": ("administrator", Role.ADMINISTRATOR, "HARBOR"),
    "other_participant": ("other-trader", Role.TRADER, "TAMARACK"),
    "staff": ("staff", Role.STAFF, None),
    "monitor": ("monitor", Role.MONITOR, None),
}

Credentials = dict[str, dict[str, str]]


def build(
    conditions: Conditions, day: date | None, *, now: datetime, progress: history.Progress
) -> Credentials:
    """Build the week up to now or, given a day, that day and the one before it."""
    today, replayed = day_of(now, ZONE), conditions.day_to_replay(day)
    if replayed and not FIRST_DAY + 2 * DAY < replayed < today:
        raise InvalidInput.because(
            "day_not_past", f"Choose a day after {FIRST_DAY.year} and before today.", "--day"
        )
    first, last_whole = (replayed - DAY, replayed) if replayed else (today - history.HISTORY, today - DAY)
    audit_day = first if replayed else last_whole - 2 * DAY
    opened_at = day_start(first - 2 * DAY, ZONE)
    market = markets.create_market(
        COMMAND_LINE,
        slug="demo",
        name="Demo market",
        is_simulated=True,
        selects_hourly=not replayed,
        now=opened_at,
    )
    with timezone.override(market.zone):
        participants = {
            code: accounts.create_participant(COMMAND_LINE, name=name, code=code, now=opened_at)
            for code, (name, _) in fleet.PARTICIPANTS.items()
        }
        credentials = _create_accounts(participants, opened_at)
        register(market, fleet.FLEET, first, opened_at)
        publish_schedule(COMMAND_LINE, market, requirement_schedule(), effective_date=first, now=opened_at)
        for offer_date in days_between(first, replayed or today + DAY):
            offer_day(market, offer_date, now)

        room = ControlRoom(conditions, _incidents(audit_day, last_whole, with_late_tests=not replayed))
        audited_at = day_start(audit_day + DAY, ZONE)
        end = day_start(replayed + DAY, ZONE) if replayed else hour_of(now)
        start = day_start(first, ZONE)
        share = (audited_at - start) / (end - start)
        history.live_through(
            market, room, start, audited_at, now=now, progress=lambda done, text: progress(done * share, text)
        )
        history.audit_everyone(market, audit_day)
        if replayed:  # Every resource follows the replayed day's own signal.
            room.incidents = [each for each in room.incidents if each.play is not instructed_test]
        history.live_through(
            market,
            room,
            audited_at,
            end,
            now=now,
            progress=lambda done, text: progress(share + done * (1 - share), text),
        )
        if not replayed:
            history.look_ahead(market, conditions, now=now)
            _leave_open_business(market, participants[fleet.TRIPPING_UNIT.lead], last_whole, now)
            small_markets.build(market, now=now, progress=progress)
            reserve_market.build(now=now, progress=progress)
    return credentials


def _create_accounts(participants: dict[str, Participant], now: datetime) -> Credentials:
    credentials = {}
    for name, (username, role, code) in ACCOUNTS.items():
        password = secrets.token_hex(8)
        user = accounts.create_user(
            COMMAND_LINE,
            username=username,
            password=password,
            role=role,
            participant=participants[code] if code else None,
            email=f"{username}@demo.invalid",
            now=now,
        )
        _, token = accounts.create_token(COMMAND_LINE, user, name="Demo", now=now)
        credentials[name] = {"username": username, "password": password, "token": token}
    return credentials


def _leave_open_business(market: Market, participant: Participant, day: date, now: datetime) -> None:
    """A registration for staff to decide, and a question from the monitor for a trader to answer."""
    registration.register(
        Actor(participant.users.get(role=Role.ADMINISTRATOR), Channel.WEB),
        market,
        participant,
        name="Fox Run Battery",
        type=ResourceType.ATRR,
        floor_mw=Decimal(-5),
        ceiling_mw=Decimal(5),
        now=now,
    )
    ito_queries.ask(
        Actor(User.objects.get(role=Role.MONITOR), Channel.WEB),
        market.resources.get(name=fleet.TRIPPING_UNIT.name),
        day,
        question="Why does the ITO part double in the evening hours?",
        now=now,
    )


def _incidents(audit_day: date, last_whole: date, *, with_late_tests: bool) -> list[Incident]:
    """Most plants are tested on the audit day. A few are tested last, and so still await review."""
    audit_start, last_start = day_start(audit_day, ZONE), day_start(last_whole, ZONE)
    tested_late = fleet.FLEET[-3:] if with_late_tests else []
    tests = [
        Incident(
            plant,
            (last_start if plant in tested_late else audit_start) + (1 + number % 8) * HOUR,
            instructed_test,
        )
        for number, plant in enumerate(fleet.FLEET)
    ]
    return [
        *tests,
        Incident(fleet.TRIPPING_UNIT, last_start + 16 * HOUR, stuck_governor),
        Incident(fleet.SMALL_BATTERY, last_start + 6 * HOUR, low_charge),
    ]
