from datetime import UTC, datetime, timedelta
from decimal import Decimal

import pytest

from rules.operating_day import EASTERN
from rules.parameters import with_values
from rules.rulebooks import RULEBOOKS, get_rulebook
from rules.self_scheduling import Approval, Ask, Room

LEGACY = get_rulebook("isone-legacy")
RULES = LEGACY.self_scheduling
TEN = datetime(2026, 5, 1, 14, tzinfo=UTC)  # 10:00 in the market.


def after(minutes, seconds=0):
    return TEN + timedelta(minutes=minutes, seconds=seconds)


def codes(ask, last, now, is_physical=False, rules=RULES):
    approval = Approval(last, after(10)) if last else None
    problems = rules.check_request(ask, approval, is_physical=is_physical, now=now, zone=EASTERN)
    return [problem.code for problem in problems]


def test_only_the_single_price_rulebook_takes_requests_and_has_their_parameters():
    takers = [name for name, rulebook in RULEBOOKS.items() if rulebook.self_scheduling]
    users = [name for name, each in RULEBOOKS.items() if each.uses_parameter("self_schedules.rest_minutes")]

    assert takers == users == ["isone-legacy"]


@pytest.mark.parametrize(("seconds", "broken"), [(-1, ["too_soon_after_stopping"]), (0, []), (1, [])])
@pytest.mark.parametrize("is_physical", [False, True])
def test_a_unit_may_start_from_sixty_minutes_after_it_stopped(seconds, broken, is_physical):
    assert codes(Ask.START, Ask.STOP, after(70, seconds), is_physical) == broken


@pytest.mark.parametrize(("seconds", "broken"), [(-1, ["self_schedule_held"]), (0, []), (1, [])])
@pytest.mark.parametrize("ask", [Ask.CHANGE, Ask.STOP])
@pytest.mark.parametrize("last", [Ask.START, Ask.CHANGE])
def test_a_self_schedule_holds_for_sixty_minutes_but_for_a_physical_limitation(seconds, broken, ask, last):
    assert codes(ask, last, after(70, seconds)) == broken
    assert codes(ask, last, after(70, seconds), is_physical=True) == []


def test_a_request_must_suit_what_the_unit_is_doing():
    assert codes(Ask.START, None, TEN) == []
    assert codes(Ask.START, Ask.CHANGE, after(500)) == ["already_self_scheduled"]
    assert codes(Ask.STOP, None, TEN) == codes(Ask.CHANGE, Ask.STOP, after(500)) == ["not_self_scheduled"]


@pytest.mark.parametrize(
    ("decided_at", "effective_at"),
    [
        (after(0, -1), TEN),
        (TEN, TEN),
        (after(0, 1), after(0, 1)),
        (after(30, -1), after(30, -1)),
        (after(30), after(60)),
        (after(30, 1), after(60)),
    ],
)
def test_a_decision_applies_at_once_in_the_first_thirty_minutes_and_else_next_hour(decided_at, effective_at):
    assert RULES.takes_effect_at(decided_at) == effective_at


def test_the_wait_is_sixty_real_minutes_when_the_clocks_go_back():
    stopped = Approval(Ask.STOP, datetime(2026, 11, 1, 5, 10, tzinfo=UTC))  # The first 01:10.

    (problem,) = RULES.check_request(
        Ask.START, stopped, is_physical=False, now=stopped.effective_at, zone=EASTERN
    )

    assert "Ask again from 01:10:00 EST on 2026-11-01." in problem.message


@pytest.mark.parametrize(
    ("own", "asked", "passes"),
    [(0, "20", True), (0, "20.05", False), (10, "20.05", False), (25, "25", True), (25, "25.05", False)],
)
def test_an_approval_may_fill_the_requirement_and_may_always_shrink_a_self_schedule(own, asked, passes):
    room = Room(required_mw=Decimal(50), others_mw=Decimal(30), own_mw=Decimal(own), asked_mw=Decimal(asked))

    assert (RULES.check_approval(room) == []) is passes


def test_each_time_is_a_parameter():
    minutes = {"rest_minutes": 15, "hold_minutes": 20, "at_once_minutes": 45}
    values = {f"self_schedules.{name}": value for name, value in minutes.items()}
    rules = LEGACY.with_parameters(with_values(LEGACY.parameters, values)).self_scheduling

    assert [bool(codes(Ask.START, Ask.STOP, after(25, s), rules=rules)) for s in (-1, 0)] == [True, False]
    assert [bool(codes(Ask.STOP, Ask.START, after(30, s), rules=rules)) for s in (-1, 0)] == [True, False]
    assert [rules.takes_effect_at(after(45, s)) for s in (-1, 0)] == [after(45, -1), after(60)]
