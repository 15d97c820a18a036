"""The demo's reserve market, built on an awkward day."""

from collections import Counter
from datetime import date, datetime
from decimal import Decimal

import pytest

from core.actor import COMMAND_LINE
from core.models import Role
from core.services import accounts
from portal.demo import fleet
from portal.demo.conditions import ZONE
from portal.demo.reserves import building
from rules.operating_day import hour_name
from settlement.models import Statement


def built_at(now):
    participants = {
        code: accounts.create_participant(COMMAND_LINE, name=name, code=code, now=now)
        for code, (name, _) in fleet.PARTICIPANTS.items()
    }
    for name, role, own in ("staff", Role.STAFF, None), ("trader", Role.TRADER, participants["HARBOR"]):
        accounts.create_user(
            COMMAND_LINE,
            username=name,
            password="a long enough password",
            role=role,
            participant=own,
            now=now,
        )
    return building.build(now=now, progress=lambda *_: None)


def totals_of(market):
    totals = Counter()
    for statement in Statement.objects.filter(settlement__market=market):
        for part in statement.stored_subtotals:
            totals.update({kind: Decimal(amount) for kind, amount in part["amounts"].items()})
    return totals


@pytest.mark.once
def test_just_after_the_midnight_that_ends_a_season_it_has_one_short_hour_that_load_pays_for(db):
    market = built_at(datetime(2026, 10, 1, 0, 1, tzinfo=ZONE))

    short, totals = market.dispatches.filter(is_short=True), totals_of(market)
    assert {hour_name(each.start, ZONE) for each in short} == {"2026-09-30 HE18"}
    assert not any(gap.of == "Energy" for each in short for gap in each.posting.shortfalls)
    assert list(market.reserve_auctions.values_list("season_date", "status")) == [
        (date(2027, 6, 1), "open"),
        (date(2026, 10, 1), "cleared"),
        (date(2026, 6, 1), "cleared"),
    ]
    assert market.dispatches.count() == 288 + 1
    assert totals.total() == 0
    assert set(+totals) >= {"forward_credit", "real_time_reserve_credit"}
    assert set(-totals) >= {"failure_to_reserve", "failure_to_activate", "forward_charge", "zonal_premium"}
