"""The limits and windows of an offer of RegA or RegD."""

from dataclasses import replace
from datetime import datetime
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rules.operating_day import EASTERN
from rules.resources import ResourceFacts, ResourceType
from rules.rulebooks import get_rulebook
from tests.world import DAY, HOURS, pjm_terms

RULES = get_rulebook("pjm-2015")
UNIT = ResourceFacts(ResourceType.GENERATOR, Decimal(50), Decimal(400))


@pytest.mark.parametrize(
    ("offer", "codes"),
    [
        (pjm_terms("0.1", capability=0, performance=0), []),
        (pjm_terms(175, "RegD", capability=100, performance=10), []),
        (pjm_terms(0, available=False), []),
        (pjm_terms(0), ["capacity_below_minimum"]),
        (pjm_terms(-5, available=False), ["capacity_below_minimum"]),
        (pjm_terms("175.1"), ["above_half_range"]),
        (pjm_terms("20.05"), ["too_precise"]),
        (pjm_terms(50, base_point=90), ["outside_range"]),
        (replace(pjm_terms(), signal=None), ["required"]),
        (pjm_terms(capability="100.01"), ["above_price_cap"]),
        (pjm_terms(performance="10.01"), ["above_price_cap"]),
        (pjm_terms(performance="-0.01"), ["negative_price"]),
    ],
)
def test_an_offer_is_refused_with_just_the_rule_that_it_breaks(offer, codes):
    assert [problem.code for problem in RULES.check_offer(offer, UNIT)] == codes


@given(st.decimals(-500, 500, places=3), st.decimals(1, 500, places=3), st.decimals("0.1", 300, places=1))
def test_typed_mw_read_back_and_are_taken_only_if_they_fit_the_range(floor_mw, range_mw, mw):
    facts, layout = ResourceFacts(ResourceType.ATRR, floor_mw, floor_mw + range_mw), RULES.offer_layout

    offer = replace(pjm_terms(), **layout.to_terms({"mw": mw}, lambda: facts))

    assert layout.to_values(vars(offer))["mw"] == offer.capacity_mw == mw
    fits = facts.floor_mw <= offer.low_limit_mw and offer.high_limit_mw <= facts.ceiling_mw
    assert fits == (RULES.check_offer(offer, facts) == [])
    assert fits or mw > range_mw / 2 - Decimal("0.1")


@pytest.mark.parametrize(("score", "codes"), [("0.4", []), ("0.399999", ["disqualified"])])
def test_a_historic_score_under_forty_percent_disqualifies(score, codes):
    assert [each.code for each in RULES.offer_cautions(pjm_terms(), UNIT, Decimal(score))] == codes


def test_an_hour_closes_an_hour_ahead_but_for_its_status():
    closes_at = dict(RULES.hour_window(HOURS[10], UNIT.type, EASTERN).closes_at)

    assert closes_at.pop("available") == HOURS[11]
    assert set(closes_at.values()) == {HOURS[9]}
    assert RULES.daily_deadline(DAY, EASTERN) == datetime(2026, 4, 30, 14, 15, tzinfo=EASTERN)
