"""A solved interval as an outcome: rounded, by name, and explained."""

from decimal import Decimal
from itertools import compress

from rules.reserves.dispatch.clearing import Clearing
from rules.reserves.dispatch.explaining import Explanation
from rules.reserves.dispatch.needs import PRODUCTS, Needs
from rules.reserves.dispatch.outcome import Cover, Outcome
from rules.reserves.dispatch.resources import NO_ZONE
from rules.reserves.dispatch.rounding import all_in_cents, all_in_mw, in_cents
from rules.reserves.products import Product

_NO_PRICE = Decimal("0.00")


def report(clearing: Clearing) -> Outcome:
    fleet, solution, explanation = clearing.fleet, clearing.solution, Explanation(clearing)
    spinning, ten_minute, *zonal, thirty_minute = covers = explanation.covers()
    lmps = _lmps(clearing)
    otherwise = _lmps(clearing.without_shortage) if clearing.without_shortage else {}
    return Outcome(
        output_mw=dict(zip(fleet.names, all_in_mw(solution.output_mw).tolist(), strict=True)),
        off_line=fleet.off_line,
        designated_mw=_designated_mw(clearing),
        lmps=lmps,
        shortage_adders={bus: lmps[bus] - lmp for bus, lmp in otherwise.items() if lmp < lmps[bus]},
        reserve_prices=_reserve_prices(clearing.needs, covers),
        flows_mw=dict(zip(clearing.grid.line_names, all_in_mw(solution.flows_mw).tolist(), strict=True)),
        islands=explanation.islands(),
        binding_lines=explanation.binding_lines(),
        covers=(spinning, ten_minute, thirty_minute, *zonal),
        contingencies=clearing.contingencies,
        warnings=explanation.warnings(),
        cost_per_hour=in_cents(clearing.cost_per_hour),
    )


def _lmps(clearing: Clearing) -> dict[str, Decimal]:
    grid = clearing.grid
    return dict(zip(grid.buses, all_in_cents(clearing.node_prices[grid.bus_nodes]), strict=True))


def _designated_mw(clearing: Clearing) -> dict[Product, dict[str, float]]:
    shares = clearing.needs.designated_shares(clearing.pooled_mw, clearing.required_mw)
    return {
        product: dict(zip(compress(clearing.fleet.names, row), filter(None, row), strict=True))
        for product, row in zip(PRODUCTS, all_in_mw(shares * clearing.capability_mw).tolist(), strict=True)
    }


def _reserve_prices(needs: Needs, covers: list[Cover]) -> dict[str, dict[Product, Decimal]]:
    """A product's price is the sum of the shadow prices of the requirements that it helps to meet."""
    prices = {zone: dict.fromkeys(PRODUCTS, _NO_PRICE) for zone in (NO_ZONE, *needs.zones)}
    for cover, pools in zip(covers, needs.pools_meeting, strict=True):
        if cover.shadow_price:
            for zone, product in map(needs.pools.__getitem__, pools):
                prices[zone][product] += cover.shadow_price
    return prices
