import pytest

from tests.market.example import Example


@pytest.fixture
def example(world):
    return Example(world)
