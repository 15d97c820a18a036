import random
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

import pytest

from rules.errors import InvalidInput
from rules.parameters import with_values
from rules.resources import Signal
from rules.rulebooks import get_rulebook
from rules.selection import Candidate, Requirement, Standing

RULES = get_rulebook("pjm-2015")

# PJM's fourteen resources: MW, score, running total and benefits factor.
FOURTEEN = [
    row.split()
    for row in [
        *("20 .976 19.52 2.7684", "20 .946 38.44 2.6408", "1 .944 69.12 2.4339", "31.5 .944 69.12 2.4339"),
        *("4 .939 72.876 2.4085", "20 .925 91.376 2.2838", "1.5 .923 92.7605 2.2744"),
        *("2 .918 94.5965 2.2620", "1.4 .917 95.8803 2.2534", "2 .909 97.6983 2.2411"),
        *("27 .897 121.9173 2.0778", "1.8 .884 123.5085 2.0671", "0.1 .868 123.5953 2.0665"),
        "0.1 .826 123.6779 2.0659",
    ]
]
FIVE_SCORES = [".95", ".90", ".86", ".70", ".80"]


def rules_with(**values):
    paths = {f"pjm_selection.{name.replace('__', '.')}": value for name, value in values.items()}
    return RULES.with_parameters(with_values(RULES.parameters, paths))


def offer(name, mw, score=1, price=0, performance=0, mileage=0, lost=0, **others):
    """The name's first letter is the signal."""
    return Candidate(
        name,
        *map(Decimal, (mw, 0, price, performance, mileage)),
        opportunity_cost=Decimal(lost),
        signal=Signal(f"Reg{name[0]}"),
        historic_score=Decimal(score),
        **others,
    )


def need(mw=700, hour_ending=None):
    return Requirement(Decimal(mw), Decimal(0), hour_ending=hour_ending)


def factors(hour, places=4):
    return [round(each.benefits_factor, places) for each in hour.outcomes]


def cleared(hour):
    return {each.resource: each.capacity_mw for each in hour.outcomes if each.selected}


def test_thirty_two_mw_at_a_factor_of_two_and_a_half_are_eighty_effective_mw():
    hour = rules_with(on_peak__curve_points="0: 2.5, 100: 2.5").select([offer("D", 32)], need())
    assert (hour.outcomes[0].effective_mw, hour.capacity_short_mw) == (80, 620)


def test_the_line_gives_pjms_values_at_434_mw_and_runs_on_beyond_its_end():
    published = ["2.2318", "1.5636", "1.2296", "0.8955", "0.5614", "0.2273", "-0.1068", "-0.4409", "-0.775"]
    curve = RULES.benefits_curve(need())
    places = [100, 200, 250, 300, 350, 400, 450, 500, 550]
    assert [round(curve.factor_at(Decimal(mw)), 4) for mw in places] == list(map(Decimal, published))
    assert (curve.factor_at(Decimal(0)), curve.factor_at(Decimal(434))) == (Decimal("2.9"), Decimal("0.0001"))


@pytest.mark.parametrize("breaks_ties", [False, True])
def test_pjms_fourteen_resources_come_out_at_430_mw_and_not_at_434(breaks_ties):
    offers = [offer(f"D{n:02}", mw, score, 1) for n, (mw, score, *_) in enumerate(FOURTEEN)]
    hour = rules_with(line_end_mw=430, break_ties_by_score=breaks_ties).select(offers, need())
    assert [each.running_mw for each in hour.outcomes] == [Decimal(row[2]) for row in FOURTEEN]
    assert factors(hour) == [Decimal(row[3]) for row in FOURTEEN]
    assert round(hour.marginal_benefits_factor, 4) == Decimal("2.0659")
    assert factors(RULES.select(offers, need())) != factors(hour)


@pytest.mark.parametrize("free", [{}, {"price": 50, "standing": Standing.SELF_SCHEDULED}])
def test_five_free_offers_collapse_into_one_block_unless_ties_are_broken_by_score(free):
    offers = [offer(f"D{n}", 100, score, **free) for n, score in enumerate(FIVE_SCORES)]
    flawed = RULES.select(offers, need())
    assert {each.running_mw for each in flawed.outcomes} == {421}
    assert factors(flawed, 3) == [Decimal("0.087")] * 5
    remedied = rules_with(break_ties_by_score=True).select(offers, need())
    assert [each.running_mw for each in remedied.outcomes] == [95, 185, 271, 421, 351]
    assert flawed.capacity_short_mw > 660 > 200 > remedied.capacity_short_mw


def test_the_line_lets_regd_meet_most_of_the_requirement_until_staff_cap_it():
    offers = [offer("A", 700, price=30), *(offer(f"D{n}", 50, price=1 + n) for n in range(8))]

    def regd_mw(rules, requirement):
        return sum(each.effective_mw for each in rules.select(offers, requirement).outcomes[1:])

    capped = rules_with(on_peak__regd_cap_percent=40)
    assert regd_mw(RULES, need()) > 500
    assert regd_mw(capped, need(hour_ending=6)) == pytest.approx(280, abs=Decimal("0.00001"))
    assert regd_mw(capped, need(hour_ending=5)) == regd_mw(RULES, need())
    assert "cap on RegD" in capped.select(offers, need()).outcome_of("D3").obstacle


def test_a_curve_that_staff_set_scales_with_the_requirement_and_a_fixed_end_point_does_not():
    own = rules_with(off_peak__curve_points="0: 2, 20%: 1, 40: 0").benefits_curve(need(525, 1))
    assert [own.factor_at(Decimal(mw)) for mw in ("52.5", 105, 210, 315)] == [Decimal("1.5"), 1, 0, -1]
    assert rules_with(line_end_mw=434).benefits_curve(need(525)) == RULES.benefits_curve(need(700))


@pytest.mark.parametrize(
    ("points", "cause"),
    [
        ("0: 2.9; 40: 1", "is not a point"),
        ("0: 2.9", "from 2 to 20 points"),
        ("5: 2.9, 40: 1", "first at 0%"),
        ("0: 2, 40: 1, 40: 0", "Point 3 must lie beyond 40%"),
        ("0: 2, 40: 3", "cannot rise"),
    ],
)
def test_a_bad_curve_is_refused_with_its_cause(points, cause):
    with pytest.raises(InvalidInput, match=cause) as refusal:
        rules_with(on_peak__curve_points=points)
    assert refusal.value.problems[0].field == "pjm_selection.on_peak.curve_points"


def test_the_last_offer_is_taken_in_part_and_the_price_is_split():
    offers = [
        offer("A1", 100, "0.8", price=4, performance="0.8", mileage=5),  # $10, of which $5 is performance.
        offer("A2", 100, "0.5", price=6, performance="0.2", mileage=5, lost=100),  # $16, and $2.
        offer("A3", 100, price=17),
    ]
    hour = RULES.select(offers, need(100))
    assert cleared(hour) == {"A1": 100, "A2": 40}
    assert (hour.capacity_price, hour.service_price, hour.objective) == (11, 5, 800 + 40 * 8)
    assert hour.marginal_benefits_factor is None


def test_a_low_score_or_a_negative_factor_keeps_an_offer_out_even_in_scarcity():
    offers = [offer("A", 10, "0.4", 9), offer("D1", 10, "0.39"), offer("D2", 450, price=1)]
    hour = RULES.select(offers, need())
    assert (hour.selected, hour.capacity_short_mw, hour.capacity_price) == (("A",), 696, Decimal("22.5"))
    assert "0.39 disqualifies" in hour.outcome_of("D1").obstacle
    assert "-0.1068" in hour.outcome_of("D2").obstacle


def test_no_offers_and_no_requirement_clear_nothing():
    empty = RULES.select([], need())
    assert (empty.selected, empty.capacity_price, empty.capacity_short_mw) == ((), 0, 700)
    assert RULES.select([offer("D", 10), offer("A", 0)], need(0)).selected == ()


def test_staff_steer_the_order_but_not_the_price():
    offers = [offer("A1", 50, price=5, steering_cost=Decimal(500)), offer("A2", 50, price=8)]
    assert cleared(RULES.select(offers, need(60))) == {"A1": 10, "A2": 50}
    assert RULES.select(offers, need(60)).capacity_price == 8
    forced = RULES.select([*offers, offer("A3", 50, "0.3", 90, standing=Standing.FORCED_IN)], need(60))
    assert (cleared(forced), forced.capacity_price) == ({"A2": 45, "A3": 50}, 8)


def test_the_default_requirement_is_525_until_five_and_700_after():
    assert [RULES.default_requirement_mw(hour) for hour in (1, 5, 6, 24)] == [525, 525, 700, 700]


def fleet(seed):
    draw = random.Random(seed)
    offers = [
        offer(
            f"{draw.choice('ADD')}{number}",
            draw.choice([10, 40, 100]),
            draw.choice([".3", ".5", ".8", "1"]),
            draw.choice([0, 4, 8, draw.randint(1, 20)]),
            draw.choice([0, "0.1"]),
            10,
            draw.choice([0, 0, 70]),
        )
        for number in range(draw.randint(1, 12))
    ]
    return offers, draw.choice([200, 525, 700])


def by_the_book(offers, required_mw):
    """Factors, MW and prices in exact fractions, with each running total summed afresh."""
    fit = [each for each in offers if each.historic_score >= Decimal("0.4")]

    def cost(each, factor=1):
        per_mw = Fraction(each.capacity_price + each.service_price * each.service_factor)
        per_mw += Fraction(each.opportunity_cost) / Fraction(each.capacity_mw)
        return per_mw / Fraction(each.historic_score) / factor

    def factor_of(own):
        if own.signal == "RegA":
            return 1
        ahead = [each for each in fit if each.signal == "RegD" and cost(each) <= cost(own)]
        total = Fraction(sum(each.capacity_mw * each.historic_score for each in ahead))
        return Fraction("2.9") - Fraction("2.8999") * total / (Fraction("0.62") * required_mw)

    factor = {each.resource: factor_of(each) for each in fit}
    able = [each for each in fit if factor[each.resource] > 0]
    able.sort(key=lambda each: (cost(each, factor[each.resource]), -each.historic_score, each.resource))
    left, taken, price, performance = required_mw, {}, 0, 0
    for each in able:
        if left:
            worth = Fraction(each.historic_score) * factor[each.resource]
            taken[each.resource] = min(Fraction(each.capacity_mw), left / worth)
            left -= taken[each.resource] * worth
            price = cost(each, factor[each.resource])
            performance = max(performance, Fraction(each.service_price * each.service_factor) / worth)
    return factor, taken, {"capability": price - performance, "performance": performance, "short": left}


def floats(values):
    return {name: float(value) for name, value in values.items() if value is not None}


def test_random_fleets_in_any_order_match_the_book():
    for seed in range(400):
        offers, required_mw = fleet(seed)
        hour = RULES.select(offers, need(required_mw))
        found = (
            {each.resource: each.benefits_factor for each in hour.outcomes},
            cleared(hour),
            {
                "capability": hour.capacity_price,
                "performance": hour.service_price,
                "short": hour.capacity_short_mw,
            },
        )
        for ours, books in zip(found, by_the_book(offers, required_mw), strict=True):
            assert floats(ours) == pytest.approx(floats(books), abs=2e-6), seed
        assert RULES.select(random.Random(seed).sample(offers, len(offers)), need(required_mw)) == hour


def test_an_offer_clears_at_every_price_below_its_break_even_and_at_none_from_there_on():
    for seed in range(25):
        (own, *rivals), required_mw = fleet(seed)
        limit = RULES.break_even_capacity_price([own, *rivals], need(required_mw), own.resource) or 0
        for price in map(Decimal, range(25)):
            _, taken, _ = by_the_book([replace(own, capacity_price=price), *rivals], required_mw)
            assert (own.resource in taken) == (price < limit), seed
