"""A small, untimed deadline rush against real servers, and the checks that judge it."""

from dataclasses import replace
from datetime import timedelta

import pytest

from benchmarks.deadline_rush import PORTALS, rush
from benchmarks.rush_checks import Exchange, faults
from tests.world import NOW

DAY, SECOND = "2026-05-01", timedelta(seconds=1)
SENT = {"resource": 1, "operating_date": DAY, "capacity_price": "1.00"}
IN_TIME = Exchange(SENT, 201, {"id": 7}, NOW - 2 * SECOND, NOW - SECOND)
LATE = Exchange(SENT, 400, {"errors": [{"code": "window_closed"}]}, NOW + SECOND, NOW + 2 * SECOND)
STORED = {**SENT, "id": 7, "number": 1, "is_current": True, "submitted_at": IN_TIME.sent_at.isoformat()}


@pytest.mark.standalone
@pytest.mark.parametrize("portal", PORTALS)
def test_a_rush_loses_no_offer_and_accepts_none_late(portal):
    outcome = rush(portal, clients=8, submissions=48, resources=3)

    assert outcome.faults == []
    assert len(outcome.offers) == 48
    assert sum(each.is_too_late for each in outcome.offers) >= 8
    assert outcome.selections >= 1


@pytest.mark.parametrize(
    ("exchanges", "stored", "fault"),
    [
        ([IN_TIME, LATE], [STORED], None),
        ([IN_TIME], [STORED], "The deadline did not fall within the rush"),
        ([IN_TIME, LATE], [], "Acknowledged, but not stored as sent"),
        ([IN_TIME, LATE], [STORED | {"capacity_price": "2.00"}], "Acknowledged, but not stored as sent"),
        ([IN_TIME, LATE], [STORED, STORED | {"id": 8, "resource": 2}], "Stored, but never acknowledged"),
        ([IN_TIME, replace(LATE, status=503)], [STORED], "Answered 503"),
        ([replace(IN_TIME, sent_at=NOW), LATE], [STORED], "Accepted, though sent after the deadline"),
        ([IN_TIME, replace(LATE, answered_at=NOW - SECOND)], [STORED], "Refused before the deadline"),
        ([IN_TIME, LATE], [STORED | {"submitted_at": str(NOW)}], "Stored with a time after the deadline"),
        (
            [IN_TIME, LATE],
            [STORED | {"is_current": False}],
            "Versions out of order, or not the last one current",
        ),
    ],
)
def test_the_checks_of_a_rush_find_each_kind_of_fault(exchanges, stored, fault):
    assert faults(exchanges, stored, DAY, NOW) == ([f"{fault}: 1"] if fault else [])
