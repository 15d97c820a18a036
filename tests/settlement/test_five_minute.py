"""A market under the `isone-2019` rulebook."""

from decimal import Decimal

import numpy as np
import pytest

from core.actor import COMMAND_LINE
from core.files import read
from core.models import Market
from core.services import registration
from market.models import PricePair, RegulationPrice
from rules.errors import InvalidInput
from rules.settlement import Reserve
from settlement.services.importing import import_payments
from settlement.services.reserves import record_reserves
from tests.settlement.books import HOUR8, Duty, amounts, lines_of, ready, settle
from tests.world import DAY, readings


@pytest.fixture
def world_2019(world):
    Market.objects.update(rulebook="isone-2019")
    world.market.refresh_from_db()
    return world


@pytest.fixture
def failed_hour(world_2019):
    """12 MW, at $10 for half an hour and then $40. It strays for the fifth interval alone."""
    world = world_2019
    ready(world, Duty(world.generator, capacity_mw=12, offers=(0, 0), has_telemetry=False))
    pairs = [PricePair(Decimal(price), Decimal(0)) for price in [10] * 6 + [40] * 6]
    RegulationPrice.objects.filter(start=HOUR8).update(intervals=RegulationPrice.of(pairs).intervals)
    output = np.where(np.arange(900) // 75 == 4, 100, 150)
    world.score(world.generator, readings(HOUR8, np.full(900, 150), output))
    return world


def test_a_failure_lasts_to_the_end_of_the_hour_and_the_charge_is_hourly(failed_hour):
    settlement = settle(failed_hour)

    assert amounts(settlement, failed_hour.ours) == {
        "Millstream capacity_credit": "40.00",
        "Millstream service_credit": "0.00",
        "regulation_charge": "-13.33",
    }
    line = lines_of(settlement, failed_hour.ours).get(kind="capacity_credit")
    page = failed_hour.browser("trader").get(line.get_absolute_url()).text
    assert page.count("Interval from") == 12
    assert "12 MW × 300 s ÷ 3600 s × $40.00 × 0<" in page


def test_a_reserve_charge_comes_by_page_or_api_and_goes_back_to_load(failed_hour):
    world, reserve = failed_hour, {"resource": failed_hour.generator.pk, "reserve_mw": 5}
    settle(world)
    world.record_lmp([HOUR8], 45)
    world.browser("staff").post("/statements/reserves/", reserve | {"starts": HOUR8.isoformat(), "price": 30})

    settlement = settle(world)

    assert amounts(settlement, world.ours)["Millstream reserve_charge"] == "-150.00"
    [refund] = settlement.statements.get(participant=world.theirs).revisions
    assert (refund.kind, refund.amount, refund.causes) == ("reserve_refund", 100, ("reserve",))
    world.api("staff").post(
        "/api/v1/reserve-awards/", {"rows": [reserve | {"start": HOUR8, "price": 60}]}, format="json"
    )
    assert amounts(settle(world), world.ours)["reserve_refund"] == "75.00"


def test_the_2015_rulebook_takes_no_reserves(world):
    with pytest.raises(InvalidInput, match="has no reserve charge"):
        record_reserves(
            COMMAND_LINE,
            world.market,
            {(world.generator, HOUR8): Reserve(Decimal(1), Decimal(1))},
            now=world.now,
        )


def test_five_minute_payments_are_compared_interval_by_interval(failed_hour):
    settle(failed_hour)
    rows = "".join(
        f"2026-05-01T11:{minute}:00Z,5,Millstream,{paid}\n"
        for minute, paid in [("00", 10), ("05", 7), ("10", 10), ("20", 1)]
    )
    document = read(f"start,minutes,resource,total\n{rows}".encode())
    import_payments(failed_hour.actor("trader"), failed_hour.market, document, now=failed_hour.now)

    found = (
        failed_hour.api("trader")
        .get("/api/v1/payment-differences/", {"first_date": DAY, "last_date": DAY})
        .json()["results"]
    )

    assert [(each["start"][14:16], each["paid"], each["difference"]) for each in found] == [
        ("15", None, "-10.00"),
        ("05", "7.00", "-3.00"),
        ("20", "1.00", "1.00"),
        ("00", "10.00", "0.00"),
        ("10", "10.00", "0.00"),
    ]
    assert (
        failed_hour.api("rival")
        .get("/api/v1/payment-differences/", {"first_date": DAY, "last_date": DAY})
        .json()["results"]
        == []
    )


def test_continuous_storage_registers_as_enc_or_ent_and_keeps_its_midpoint_in_bounds(world_2019):
    world = world_2019
    details = {
        "name": "Cell",
        "type": "atrr",
        "floor_mw": Decimal(-20),
        "ceiling_mw": Decimal(20),
        "storage": "continuous",
    }
    with pytest.raises(InvalidInput, match="dispatched by ENC or ENT"):
        registration.register(COMMAND_LINE, world.market, world.ours, **details, now=world.now)
    cell = world.add_resource(details.pop("name"), world.ours, first_dispatch_method="ENC", **details)

    with pytest.raises(InvalidInput, match=r"must keep it from -0\.15 to 0"):
        world.offer(cell, low_limit_mw=Decimal(-8), high_limit_mw=Decimal(10))
    assert world.offer(
        cell, low_limit_mw=Decimal("-0.1"), high_limit_mw=Decimal("0.1")
    ).terms.capacity_mw == Decimal("0.1")
