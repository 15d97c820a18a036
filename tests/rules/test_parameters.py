from datetime import time
from decimal import Decimal

import pytest

from rules.errors import InvalidInput
from rules.parameter_notes import NOTES, title_of
from rules.parameters import differences, flatten, with_values
from rules.rulebook import Parameters
from rules.rulebook.base import RESERVE_GROUPS
from rules.rulebooks import RULEBOOKS

PATHS = list(flatten(Parameters()))


def test_parameters_change_by_path_and_nothing_else_does():
    values = {
        "offers.daily_close_time": "13:30:00",
        "monitoring.conventional.wse.band": 0.2,
        "audit.passing_rating": "85.5",
    }

    changed = with_values(Parameters(), values)

    assert differences(Parameters(), changed) == {
        "offers.daily_close_time": time(13, 30),
        "monitoring.conventional.wse.band": 0.2,
        "audit.passing_rating": Decimal("85.5"),
    }


def test_every_default_is_a_value_that_staff_could_publish():
    assert with_values(Parameters(), flatten(Parameters())) == Parameters()


@pytest.mark.parametrize(
    ("path", "value", "words"),
    [
        ("offers.cap", 1, "no parameter called"),
        ("monitoring.conventional", {}, "no parameter called"),
        ("offers.capacity_price_cap", "-1", "from 0 to 100,000"),
        ("offers.capacity_price_cap", "NaN", "from 0 to 100,000"),
        ("offers.capacity_price_cap", "1e-30", "six decimal places"),
        ("offers.capacity_price_cap", None, "a number"),
        ("offers.hourly_close_minutes", 2.5, "a whole number"),
        ("offers.hourly_close_minutes", 61, "from 0 to 60"),
        ("offers.daily_close_time", "14:00:00Z", "no offset"),
        ("monitoring.wide_band_score", float("inf"), "from 0 to"),
        ("monitoring.wide_band_score", 1.1, "from 0 to 1"),
    ],
)
def test_a_bad_parameter_is_refused_by_its_path(path, value, words):
    with pytest.raises(InvalidInput) as caught:
        with_values(Parameters(), {path: value})

    (problem,) = caught.value.problems
    assert problem.field == path
    assert words in problem.message


def test_envelopes_that_do_not_nest_are_refused_with_their_set():
    with pytest.raises(InvalidInput, match=r"Energy-neutral .* Wide scoring \(WSE\): A wide envelope"):
        with_values(Parameters(), {"monitoring.energy_neutral.nse.band": 0.2})


def test_every_parameter_has_a_note_and_every_note_a_parameter():
    assert NOTES.keys() == set(PATHS)
    assert [path for path, note in NOTES.items() if not note.meaning] == []


def test_parameters_of_one_name_keep_their_own_notes():
    assert "Offers pause" in NOTES["legacy_offers.day_ahead_close_time"].meaning
    assert "Trades close" in NOTES["reserve_forward.day_ahead_close_time"].meaning


@pytest.mark.parametrize("rules", RULEBOOKS.values(), ids=RULEBOOKS)
def test_no_two_parameters_of_one_market_read_alike(rules):
    used = [path for path in PATHS if rules.uses_parameter(path) or path.startswith(RESERVE_GROUPS)]

    assert len({title_of(path, below=0) for path in used}) == len(used)


def test_every_parameter_is_used_by_a_rulebook_or_by_the_reserve_markets():
    unused = [path for path in PATHS if not any(rules.uses_parameter(path) for rules in RULEBOOKS.values())]

    assert {path.partition(".")[0] for path in unused} == set(RESERVE_GROUPS)
