from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rules.money import split, to_cents


@pytest.mark.parametrize(("amount", "cents"), [("0.005", "0.01"), ("2.675", "2.68"), ("-0.004", "0.00")])
def test_half_a_cent_rounds_up_and_zero_has_no_sign(amount, cents):
    assert str(to_cents(Decimal(amount))) == cents


def test_a_hundred_dollars_in_thirds_gives_the_first_share_the_odd_cent():
    shares = split(Decimal("100.00"), dict.fromkeys("abc", Decimal(1)))

    assert list(map(str, shares.values())) == ["33.34", "33.33", "33.33"]


def test_the_odd_cent_goes_to_the_largest_remainder_not_the_largest_share():
    # Exactly 6.3, 2.7 and 1.0 cents.
    shares = split(Decimal("0.10"), {"a": Decimal(63), "b": Decimal(27), "c": Decimal(10)})

    assert list(map(str, shares.values())) == ["0.06", "0.03", "0.01"]


@given(
    st.decimals(-(10**7), 10**7, places=2),
    st.lists(st.decimals(0, 10**5, places=3), min_size=1, max_size=30).filter(any),
)
def test_shares_add_up_and_each_is_within_a_cent_of_its_exact_value(amount, weights):
    shares = split(amount, dict(enumerate(weights)))

    assert sum(shares.values()) == amount
    for key, weight in enumerate(weights):
        exact = Fraction(amount) * Fraction(weight) / Fraction(sum(weights))
        assert abs(Fraction(shares[key]) - exact) < Fraction(1, 100)


def test_nothing_can_be_shared_among_nobody():
    with pytest.raises(ValueError, match="must not all be zero"):
        split(Decimal(1), {"a": Decimal(0)})
