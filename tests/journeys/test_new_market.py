"""Staff take an empty portal to its first issued statement, by pages alone."""

from datetime import timedelta
from decimal import Decimal

import pytest

from core.actor import COMMAND_LINE
from core.models import Role
from core.services import accounts, markets
from portal.celery import app
from settlement.models import Statement
from tests.journeys.visitor import Visitor
from tests.world import DAY, HOURS, NOW, PASSWORD

EVENING = HOURS[17]


@pytest.mark.once
def test_staff_take_an_empty_portal_to_its_first_statement(page, clock, transactional_db):
    # What the first run of `regportal serve` leaves.
    app.loader.import_default_modules()
    markets.ensure_a_market(COMMAND_LINE, now=NOW)
    accounts.create_user(COMMAND_LINE, username="admin", password=PASSWORD, role=Role.STAFF, now=NOW)
    user = Visitor(page)

    set_up_the_market(user)
    offer_one_hour(user)
    clock.move_to(HOURS[0] - timedelta(hours=1), tick=False)
    select_the_day(user)
    clock.move_to(HOURS[-1] + timedelta(hours=10), tick=False)
    settle_the_day(user)

    # The hour is short, so each of the 10 MW saves the penalty of $100 + $40. The capacity price is that,
    # less the $0.10 for each of the 10 MW of service that a MW is expected to give.
    user.sees("$1,390.00")
    nets = {each.participant.code: each.net for each in Statement.objects.all()}
    assert nets == {"CEDAR": Decimal(1390), "TOWN": Decimal(-1390)}


def set_up_the_market(staff):
    staff.sign_in("admin")
    staff.follow("Check this market's settings")
    staff.send("Save", {"Name": "Plains", "Short name": "plains"})
    staff.choose("Home")
    staff.follow("Add the first participant")
    staff.send("Add the participant", {"Name": "Cedar Power", "Code": "CEDAR"})
    staff.follow("Add a user")
    staff.send("Add the user", {"Username": "cedar", "password": PASSWORD})
    staff.choose("Participants")
    staff.follow("Add a participant")
    staff.send("Add the participant", {"Name": "Town Light", "Code": "TOWN"})

    staff.choose("Home")
    staff.follow("This market has no resource yet")
    unit = {"Lead participant": "Cedar Power", "Name": "Weir", "EcoMin": "20", "EcoMax": "40", "ARR": "5"}
    staff.send("Register", unit)
    staff.sees("5 of 8 requirements are still missing.")
    for box in staff.main.get_by_role("checkbox").all():
        box.check()
    staff.send("Save the checklist")
    staff.follow("Approve")
    staff.send("Approve")
    staff.sees("Weir is approved.")

    staff.choose("Home")
    staff.follow("Tomorrow has no requirement")
    staff.follow("New schedule")
    staff.send("Publish now", {"Capacity": "15", "Service": "0"})
    staff.sees("Published")


def offer_one_hour(trader):
    trader.sign_in("cedar")
    trader.follow("Weir has no offer for Fri 1 May 2026")
    daily = {"Status": "Unavailable", "ARR": "5", "Low limit": "20", "High limit": "40"}
    daily |= {"Capacity price": "12", "Service price": "0.1"}
    cells = {f"Daily {label}": value for label, value in daily.items()}
    trader.send("Review changes", cells | {"HE18 Status": "Available"})
    trader.send("Submit")
    trader.sees("Offer accepted.")


def select_the_day(staff):
    staff.sign_in("admin")
    staff.import_file(["date,hour_ending,lmp,final", *(f"{DAY},{hour},40,yes" for hour in range(1, 25))])
    staff.choose("Selection")
    staff.follow("Next day")
    staff.send("Run selection")
    staff.wait_for_job()
    staff.sees("Selected 24 hours.")


def settle_the_day(staff):
    staff.choose("Home")
    staff.follow("Fri 1 May 2026 is not settled")
    staff.sees("HE18 lacks telemetry for Weir")
    ticks = (EVENING + timedelta(seconds=second) for second in range(0, 3600, 4))
    staff.import_file(
        ["time,resource,setpoint_mw,actual_mw", *(f"{at.isoformat()},Weir,30,30" for at in ticks)]
    )
    loads = (f"{DAY},{hour},TOWN,500" for hour in range(1, 25))
    staff.import_file(["date,hour_ending,participant,load_mwh", *loads])

    staff.choose("Home")
    staff.follow("The prices of Fri 1 May 2026 are not final")
    staff.send("Make final")
    staff.choose("Home")
    staff.follow("Fri 1 May 2026 is not settled")
    staff.sees("Every input is final.")
    staff.send("Settle the day")
    staff.wait_for_job()
    staff.follow("See the result")
    staff.main.get_by_role("row", name="Cedar Power").get_by_role("link").first.click()
