from decimal import Decimal

import pytest

from rules.resources import ResourceType, capacity_mw, limit_problems


@pytest.mark.parametrize(
    ("arr", "low", "high", "expected"), [(5, 225, 375, "25"), (20, 225, 375, "75"), (10, -1, 2, "1.5")]
)
def test_capacity_matches_the_published_examples(arr, low, high, expected):
    assert capacity_mw(Decimal(arr), Decimal(high), Decimal(low)) == Decimal(expected)


@pytest.mark.parametrize(
    ("type", "floor", "ceiling", "expected"),
    [
        ("generator", 0, 400, []),
        ("generator", 400, 400, ["EcoMin (400 MW) must be below EcoMax (400 MW)."]),
        ("generator", -1, 400, ["EcoMin cannot be below 0 MW."]),
        ("atrr", -20, 20, []),
        ("dard", -30, 0, []),
        ("dard", -5, -30, ["Maximum consumption (5 MW) must be above Minimum consumption (30 MW)."]),
        ("demand_response", -1, 5, ["Minimum reduction cannot be below 0 MW."]),
    ],
)
def test_limits_are_judged_in_each_types_own_words(type, floor, ceiling, expected):
    problems = limit_problems(ResourceType(type), Decimal(floor), Decimal(ceiling))

    assert [problem.message for problem in problems] == expected


def test_a_demand_cannot_register_positive_output():
    (problem,) = limit_problems(ResourceType.DARD, Decimal(-30), Decimal(1))

    assert (problem.code, problem.field) == ("wrong_sign", "ceiling_mw")
