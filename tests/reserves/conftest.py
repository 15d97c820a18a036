import pytest

from tests.reserves.small_market import with_reserves


@pytest.fixture
def small(world):
    """The world with the reserve market that `small_market.py` describes."""
    return with_reserves(world)
