from datetime import date
from decimal import Decimal
from random import Random

import pytest

from core.actor import COMMAND_LINE
from market.models import Stage
from rules.errors import InvalidInput, MissingData
from rules.operating_day import EASTERN, day_start, days_between, hours_of
from settlement.models import Line, MonthlyStatement
from settlement.services.monthly import issue_month
from settlement.services.settling import settle_days
from tests.settlement.books import Duty, ready, rescore, settle
from tests.world import pdf_text

LAST_DAYS = days_between(date(2026, 5, 30), date(2026, 5, 31))
MAY = date(2026, 5, 1)


def issue(world, month=MAY):
    return {each.participant: each for each in issue_month(COMMAND_LINE, world.market, month, now=world.now)}


def duty_on(world, day, **details):
    return Duty(world.generator, day_start(day, EASTERN), offers=(0, 0), **details)


@pytest.mark.parametrize(
    ("first", "last", "hours"),
    [(date(2027, 3, 1), date(2027, 3, 31), 743), (date(2026, 11, 1), date(2026, 11, 30), 721)],
)
def test_a_month_with_a_clock_change_is_the_sum_of_its_days_and_of_every_hour(world, first, last, hours):
    random, days, credited = Random(hours), days_between(first, last), 0
    for day in days:
        # At $20 and a score of 1, a whole hour pays 20 times the capacity.
        sizes = {start: Decimal(random.randrange(1, 9000)) / 100 for start in hours_of(day, EASTERN)}
        terms = {"seconds": 3600, "score": 1, "mileage_mw": 0, "offers": (0, 0)}
        ready(world, *(Duty(world.generator, start, mw, **terms) for start, mw in sizes.items()), day=day)
        credited += 20 * sum(sizes.values())
    settle_days(COMMAND_LINE, world.market, days, now=world.now)

    ours, theirs = issue(world, first)[world.ours], issue(world, first)[world.theirs]

    assert ours.credits == credited == ours.charges + theirs.charges
    assert ours.net == sum(day.net for day in ours.days.all()) == sum(each.net for each in ours.subtotals)
    lines = Line.objects.filter(statement__months=ours)
    assert ours.net == sum(line.amount for line in lines)
    assert len({line.start for line in lines}) == hours
    assert MonthlyStatement.objects.count() == 2


def test_a_month_needs_to_be_over_and_every_day_since_the_market_opened_settled(world):
    ready(world, day=LAST_DAYS[0])
    with pytest.raises(InvalidInput, match="once it is over"):
        issue(world)
    ready(world, day=LAST_DAYS[1])
    settle(world, LAST_DAYS[1])

    with pytest.raises(MissingData, match=r"^2026-05-30 is not settled\.$"):
        issue(world)


def test_a_month_is_preliminary_while_a_day_is_and_follows_a_resettled_day(world):
    ready(world, duty_on(world, LAST_DAYS[0]), day=LAST_DAYS[0])
    ready(world, duty_on(world, LAST_DAYS[1]), day=LAST_DAYS[1], stage=Stage.PRELIMINARY)
    settle_days(COMMAND_LINE, world.market, LAST_DAYS, now=world.now)
    staff, api = world.browser("staff"), world.api("trader")
    assert "May 2026 is ready to issue" in staff.get("/").text
    staff.post("/settlements/issue-month/?month=2026-05")

    rescore(duty_on(world, LAST_DAYS[0], score=1))
    settle(world, LAST_DAYS[0])

    new, old = api.get("/api/v1/monthly-statements/?history=true").json()["results"]
    assert [
        (each["version"], each["is_current"], each["is_final"], each["credits"]) for each in (old, new)
    ] == [
        (1, False, False, "630.00"),
        (2, True, False, "665.00"),
    ]
    url = f"/api/v1/monthly-statements/{new['id']}/"
    assert [day["credits"] for day in api.get(url).json()["days"]] == ["315.00", "350.00"]
    text = pdf_text(api.get(f"{url}pdf/").content)
    assert all(
        each in text for each in ("Statement for May 2026", "Preliminary", "$665.00", "Sat 30 May 2026")
    )
    assert len(api.get(f"{url}csv/").text.splitlines()) == 1 + 2 * (24 + 2)
    assert (
        "differs from version 1 by $23.33"
        in world.browser("trader").get(f"/statements/months/{new['id']}/").text
    )
    assert (
        world.ours.notices.filter(subject="Preliminary statement for May 2026", dismissed_at=None).count()
        == 1
    )
