from datetime import date
from decimal import Decimal

import pytest

from core.files.rts_gmlc import read_rts_gmlc
from rules.reserves.dispatch.case import Requirements
from rules.reserves.dispatch.solver import solve
from rules.reserves.dispatch.study import run_day
from tests.rules.reserves import plain_dispatch
from tests.shared_data import shared_file

WINTER, SUMMER = date(2020, 1, 27), date(2020, 7, 6)


@pytest.fixture(scope="module")
def rts():
    return read_rts_gmlc(shared_file("data/rts-gmlc"))


@pytest.fixture(scope="module")
def runs(rts):
    return {when: list(run_day(rts.system, day, Requirements())) for when, day in rts.days.items()}


def test_the_published_system_is_read(rts):
    network, resources = rts.system.network, {each.name: each for each in rts.system.resources}
    assert (len(network.buses), len(network.lines), list(rts.days)) == (73, 120, [WINTER, SUMMER])
    # Three synchronous condensers, the battery and the solar thermal plant are left out of the 158.
    assert (len(resources), len(rts.system.full_load_costs)) == (153, 73)
    # 9,456 BTU/kWh at $10.3494/MMBTU, up to 60% of 20 MW.
    first_step = resources["101_CT_1"].curve.steps[0]
    assert (first_step.up_to_mw, first_step.price) == (12, Decimal("97.86"))
    claims = [
        (resources[n].claimed_10_mw, resources[n].claimed_30_mw)
        for n in ("101_CT_1", "113_CT_1", "101_STEAM_3")
    ]
    assert claims == [(20, 20), (0, 55), (0, 0)]
    assert rts.days[WINTER].total_load_mw[0] == pytest.approx(977.616 + 1102.676 + 1182.015, abs=0.05)


@pytest.mark.parametrize("when", [WINTER, SUMMER])
def test_each_interval_serves_its_load_within_ramps_and_line_limits(runs, when):
    assert len(runs[when]) == 288
    before = None
    for case, outcome in runs[when]:
        assert sum(outcome.output_mw.values()) == pytest.approx(sum(case.loads_mw.values()), abs=0.02)
        assert all(abs(outcome.flows_mw[line.name]) <= line.limit_mw for line in case.network.lines)
        assert not outcome.warnings
        for each in case.resources if before else ():
            if each.response_rates and each.name not in before.off_line:
                moved_mw = abs(outcome.output_mw[each.name] - before.output_mw[each.name])
                assert moved_mw <= 5 * each.response_rates[0].mw_per_min + 0.002
        before = outcome


@pytest.mark.parametrize(("when", "interval"), [(WINTER, 75), (WINTER, 209), (SUMMER, 235)])
def test_an_interval_agrees_with_a_fresh_solve_and_with_the_plain_programme(runs, when, interval):
    case, outcome = runs[when][interval]
    assert solve(case) == outcome
    assert outcome.flows_mw == pytest.approx(plain_dispatch.flows_mw(case, outcome), abs=0.01)
    assert float(outcome.cost_per_hour) == pytest.approx(plain_dispatch.least_cost(case, outcome), abs=0.02)


def test_summer_is_priced_by_coal_and_gas_and_the_windy_winter_noon_by_curtailment(runs):
    assert all(15 < outcome.energy_price < 45 and not outcome.is_short for _, outcome in runs[SUMMER])
    assert runs[WINTER][144][1].energy_price == 0
    assert any(outcome.binding_lines for _, outcome in runs[WINTER])
