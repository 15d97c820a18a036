"""The days on which a report opens, and the ways to longer periods."""

from datetime import date
from decimal import Decimal

from django.urls import reverse

from core.actor import COMMAND_LINE
from rules.operating_day import EASTERN, HOUR, day_start
from settlement.models import Payment
from settlement.services.payments import record_payments


def pay(world, resource, *days):
    late = [day_start(day, EASTERN) + 22 * HOUR for day in days]  # The next day, in UTC.
    rows = [Payment(resource=resource, start=start, minutes=60, total=Decimal(10)) for start in late]
    record_payments(COMMAND_LINE, world.market, rows, now=world.now)


def test_differences_open_on_the_readers_last_week_of_payments_and_link_to_the_first(world):
    pay(world, world.battery, date(2026, 1, 5), date(2026, 3, 3), date(2026, 3, 4), date(2026, 3, 10))
    pay(world, world.rival_unit, date(2024, 6, 1), date(2026, 4, 20))
    trader = world.browser("trader")

    page = trader.get(reverse("differences"))

    assert (page.context["first"], page.context["last"]) == (date(2026, 3, 4), date(2026, 3, 10))
    assert page.context["paid"] == 20
    assert 'href="?first_date=2026-03-04&amp;last_date=2026-03-10" aria-current="true">7 days' in page.text
    assert 'href="?first_date=2026-02-08&amp;last_date=2026-03-10">31 days' in page.text
    assert 'href="?first_date=2026-01-05&amp;last_date=2026-03-10">Compare from' in page.text

    whole = trader.get(reverse("differences"), {"first_date": "2026-01-05", "last_date": "2026-03-10"})
    assert (whole.context["paid"], "Compare from" in whole.text) == (40, False)


def test_the_link_to_earlier_payments_stays_within_the_longest_period(world):
    pay(world, world.battery, date(2024, 6, 1), date(2026, 4, 20))
    trader = world.browser("trader")

    assert "?first_date=2025-04-19&amp;last_date=2026-04-20" in trader.get(reverse("differences")).text
    widest = trader.get(reverse("differences"), {"first_date": "2025-04-19", "last_date": "2026-04-20"})
    assert (widest.context["form"].errors, widest.context["first"]) == ({}, date(2025, 4, 19))
