import pytest

from tests.reserves.dispatching import enter_load, fix_requirements, set_status
from tests.reserves.small_market import with_reserves


@pytest.fixture
def small(world):
    """The world with the reserve market that `small_market.py` describes."""
    return with_reserves(world)


@pytest.fixture
def running(small):
    """U1 and U2 are on line, no reserve is required, and the hour from `START` has 120 MW of load."""
    set_status(small, "on_line", small.u1, small.u2)
    fix_requirements(small)
    enter_load(small, 120)
    return small
