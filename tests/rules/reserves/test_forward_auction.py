"""The auction, against worked cases and against trying every purchase of whole MW."""

from dataclasses import replace
from decimal import Decimal
from itertools import product as every
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rules.reserves.forward.auction import AuctionInputs, Cause, clear
from rules.reserves.forward.offers import Block, Requirement, block_problems
from rules.reserves.products import Product

TMNSR, TMOR = Product.TMNSR, Product.TMOR
CITY, CAP = 7, Decimal(9000)
PLACES = list(every((None, CITY, 8), (TMNSR, TMOR)))


def block(zone, product, mw, price):
    return Block(zone, product, Decimal(str(mw)), Decimal(str(price)))


def auction(needs, *blocks):
    """Each block is a participant's whole offer. They are numbered from 1."""
    requirements = tuple(Requirement(*place, Decimal(str(mw))) for place, mw in needs.items())
    return AuctionInputs((CITY, 8), requirements, {n: (each,) for n, each in enumerate(blocks, 1)}, CAP)


def prices(cleared):
    return {(price.zone, price.product): price for price in cleared.prices}


def won(cleared):
    return {award.participant: float(award.mw) for award in cleared.awards}


def test_a_zone_pays_a_premium_and_its_mw_count_toward_the_system():
    cleared = clear(
        auction(
            {(None, TMNSR): 100, (None, TMOR): 150, (CITY, TMOR): 30},
            block(None, TMNSR, 200, 2000),
            block(None, TMOR, 200, 500),
            block(CITY, TMOR, 50, 3000),
        )
    )

    assert won(cleared) == {1: 100, 2: 20, 3: 30}
    # In the city, TMNSR saves the $3,000 block and lets a $500 MW replace a $2,000 one.
    assert [prices(cleared)[place].price for place in PLACES] == [2000, 500, 4500, 3000, 2000, 500]
    assert [(need.zone, need.product) for need in prices(cleared)[CITY, TMOR].set_by] == [
        (None, TMOR),
        (CITY, TMOR),
    ]


@pytest.mark.parametrize(
    ("need_mw", "price", "cause"),
    [
        ("49.999", 1000, Cause.NEXT_MW),
        ("50", 3000, Cause.NEXT_MW),
        ("100", 9000, Cause.EXHAUSTED),
        ("100.001", 9000, Cause.SHORT),
        ("0", 0, Cause.FREE),
    ],
)
def test_the_price_is_that_of_the_next_mw_and_not_of_the_last(need_mw, price, cause):
    blocks = block(None, TMOR, 50, 1000), block(None, TMOR, 50, 3000)

    found = prices(clear(auction({(None, TMOR): need_mw}, *blocks)))[None, TMOR]

    assert (found.price, found.cause) == (price, cause)


def test_a_short_zone_buys_all_it_has_at_the_cap_and_leaves_the_rest_of_the_system_alone():
    needs = {(None, TMOR): 100, (CITY, TMOR): 40}

    cleared = clear(auction(needs, block(None, TMOR, 200, 700), block(CITY, TMOR, 25, 9000)))

    assert won(cleared) == {1: 75, 2: 25}
    assert [prices(cleared)[place].price for place in PLACES] == [700, 700, 9000, 9000, 700, 700]
    assert [each.short_mw for each in cleared.coverage] == [0, 15]


def test_a_next_mw_that_takes_two_dear_blocks_is_held_to_the_cap():
    needs = {(None, TMNSR): 10, (CITY, TMOR): 10}

    found = prices(clear(auction(needs, block(None, TMNSR, 20, 8000), block(CITY, TMOR, 20, 7000))))

    assert (found[CITY, TMNSR].price, found[CITY, TMNSR].cause) == (9000, Cause.CAPPED)


def test_an_auction_with_no_offers_is_short_at_the_cap():
    cleared = clear(auction({(None, TMNSR): 10}))

    assert cleared.awards == ()
    assert [prices(cleared)[place].price for place in PLACES] == [9000, 0] * 3


@pytest.mark.parametrize("price", [0, 800])
def test_tied_blocks_share_in_proportion_across_zones_and_products(price):
    blocks = block(None, TMOR, 60, price), block(CITY, TMOR, 30, price), block(8, TMNSR, 10, price)

    assert won(clear(auction({(None, TMOR): 50}, *blocks))) == {1: 30, 2: 15, 3: 5}
    assert won(clear(auction({(None, TMOR): 50, (CITY, TMOR): 22}, *blocks))) == {1: 24, 2: 22, 3: 4}


def test_shares_that_do_not_divide_still_add_up_to_the_requirement():
    blocks = [block(zone, TMOR, 10, 800) for zone in (None, CITY, 8)]

    assert sorted(won(clear(auction({(None, TMOR): 10}, *blocks))).values()) == [3.333, 3.333, 3.334]


def test_an_offer_is_refused_row_by_row():
    blocks = [
        block(None, TMOR, 10, 9000),
        block(None, TMOR, 10, "9000.01"),
        block(None, Product.TMSR, 0, -1),
        block(None, TMOR, "1.0001", "1.001"),
    ]

    assert [(problem.row, problem.code) for problem in block_problems(blocks, CAP)] == [
        *((2, "above_cap"), (3, "not_forward"), (3, "invalid_mw"), (3, "invalid_price")),
        *((4, "invalid_mw"), (4, "invalid_price")),
    ]


def helps(supply, need):
    return need[0] in (None, supply[0]) and (supply[1] == TMNSR or need[1] == TMOR)


def toward(need, blocks, amounts):
    return sum(mw for each, mw in zip(blocks, amounts, strict=True) if helps((each.zone, each.product), need))


def cheapest(needs, blocks):
    """The least (cost, MW) of every purchase of whole MW that meets the needs, or None."""
    return min(
        (
            (sum(each.price * mw for each, mw in zip(blocks, amounts, strict=True)), sum(amounts))
            for amounts in every(*(range(int(each.mw) + 1) for each in blocks))
            if all(toward(need, blocks, amounts) >= mw for need, mw in needs.items())
        ),
        default=None,
    )


small_blocks = st.builds(
    lambda place, mw, price: block(*place, mw, price),
    st.sampled_from(PLACES[:5]),
    st.integers(1, 3),
    st.sampled_from([0, 1000, 2000, 3000, 5000, 9000]),
)


@given(
    st.dictionaries(st.sampled_from(PLACES[:4]), st.integers(1, 4), min_size=1),
    st.lists(small_blocks, min_size=3, max_size=5),
)
def test_costs_and_prices_are_those_found_by_trying_every_purchase(needs, blocks):
    cleared = clear(auction(needs, *blocks))
    amounts = [sum(a.mw for a in cleared.awards if a.participant == n + 1) for n in range(len(blocks))]
    reachable = {need: min(mw, toward(need, blocks, [b.mw for b in blocks])) for need, mw in needs.items()}
    cost, mw = cheapest(reachable, blocks)

    assert (sum(b.price * mw for b, mw in zip(blocks, amounts, strict=True)), sum(amounts)) == (cost, mw)
    assert all(toward(need, blocks, amounts) >= mw for need, mw in reachable.items())
    for place in PLACES:
        more = cheapest({need: mw + helps(place, need) for need, mw in reachable.items()}, blocks)
        assert prices(cleared)[place].price == (min(more[0] - cost, CAP) if more else CAP)


@pytest.mark.parametrize("seed", range(25))
def test_a_large_auction_is_fair_to_every_block_in_any_order(seed):
    random = Random(seed)

    def some_mw(most):
        return Decimal(random.randint(1, 1000 * random.choice([1, most]))) / 1000

    blocks = [block(*random.choice(PLACES), some_mw(9000), random.randrange(5) * 700) for _ in range(40)]
    inputs = auction({place: some_mw(12_000 if place[0] else 50_000) for place in PLACES}, *blocks)
    shuffled = dict(random.sample(list(inputs.offers.items()), len(blocks)))

    cleared = clear(inputs)

    assert clear(replace(inputs, offers=shuffled, requirements=inputs.requirements[::-1])) == cleared
    assert all(each.bought_mw >= min(each.requirement.mw, each.offered_mw) for each in cleared.coverage)
    price, awarded = prices(cleared), {award.participant: award.mw for award in cleared.awards}
    assert all(price[zone, TMNSR].price >= price[zone, TMOR].price for zone in (None, CITY, 8))
    for participant, each in enumerate(blocks, 1):
        mw, paid = awarded.get(participant, 0), price[each.zone, each.product].price
        assert 0 <= mw <= each.mw
        assert mw == 0 or paid >= each.price
        assert mw == each.mw or paid <= each.price


def test_tied_blocks_from_the_smallest_to_the_largest_allowed_always_clear():
    random = Random(1)

    def any_mw():
        return random.choice(["0.001", "100000", f"{10 ** random.uniform(-3, 5):.3f}"])

    for _ in range(60):
        blocks = [block(*random.choice(PLACES), any_mw(), random.choice([0, 9000])) for _ in range(10)]
        for each in clear(auction({place: any_mw() for place in random.sample(PLACES, 4)}, *blocks)).coverage:
            assert each.bought_mw >= min(each.requirement.mw, each.offered_mw)
