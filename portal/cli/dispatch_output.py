"""How `regportal dispatch` shows an outcome. Whoever runs it holds the offers, so resources are named."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import Any

from portal.cli.output import print_table
from rules.reserves.dispatch.case import INTERVAL_MINUTES
from rules.reserves.dispatch.outcome import Outcome, Reason
from rules.reserves.dispatch.resources import NO_ZONE
from rules.reserves.products import Product


def when(day: date, interval: int) -> dict[str, Any]:
    return {"day": day, "interval": _clock(interval)}


def as_json(outcome: Outcome, names: Sequence[str] = ()) -> dict[str, Any]:
    """The units are in the order of `names`, or else of their names."""
    return {
        "energy_price": outcome.energy_price,
        **_prices(outcome, NO_ZONE),
        "units": [
            {
                "resource": name,
                "output_mw": outcome.output_mw[name],
                "on_line": name not in outcome.off_line,
                **{
                    f"{product.lower()}_mw": mws.get(name, 0.0)
                    for product, mws in outcome.designated_mw.items()
                },
            }
            for name in names or outcome.output_mw
        ],
        "unserved_mw": sum(island.unserved_mw for island in outcome.islands),
        "surplus_mw": sum(island.surplus_mw for island in outcome.islands),
        "requirements": [
            {
                "requirement": cover.requirement,
                "zone": cover.zone or None,
                "required_mw": cover.required_mw,
                "short_mw": cover.short_mw,
                "shadow_price": cover.shadow_price,
            }
            for cover in outcome.covers
        ],
        "zones": [{"zone": zone, **_prices(outcome, zone)} for zone in outcome.reserve_prices if zone],
        "lmps": outcome.lmps,
        "explanations": _explanations(outcome),
    }


def print_interval(outcome: Outcome, names: Sequence[str] = ()) -> None:
    designated = outcome.designated_mw.values()
    print_table(
        ["Resource", "Output (MW)", *(f"{product} (MW)" for product in Product)],
        (
            [name, *(f"{mws.get(name, 0):.3f}" for mws in (outcome.output_mw, *designated))]
            for name in names or outcome.output_mw
            if name not in outcome.off_line or any(name in mws for mws in designated)
        ),
    )
    print()
    print_table(
        ["Prices ($/MWh)", "Energy", *Product],
        (
            [zone or "System", "" if zone else outcome.energy_price, *prices.values()]
            for zone, prices in outcome.reserve_prices.items()
        ),
    )
    if (lowest := min(outcome.lmps.values())) != (highest := max(outcome.lmps.values())):
        print(f"Nodal prices run from {lowest} to {highest}.")
    print("", *_explanations(outcome), sep="\n")


def print_day(outcomes: Sequence[Outcome]) -> None:
    print_table(
        [
            "From",
            "Load (MW)",
            "Energy ($/MWh)",
            "Lowest LMP",
            "Highest LMP",
            *Product,
            "Short",
            "Lines that bind",
        ],
        (
            [
                _clock(interval),
                f"{sum(island.load_mw for island in outcome.islands):.0f}",
                outcome.energy_price,
                min(outcome.lmps.values()),
                max(outcome.lmps.values()),
                *outcome.reserve_prices[NO_ZONE].values(),
                "yes" if outcome.is_short else "no",
                " ".join(line.name for line in outcome.binding_lines) or None,
            ]
            for interval, outcome in enumerate(outcomes)
        ),
    )


def _prices(outcome: Outcome, zone: str) -> dict[str, Decimal]:
    return {f"{product.lower()}_price": price for product, price in outcome.reserve_prices[zone].items()}


def _explanations(outcome: Outcome) -> list[str]:
    told = [cause for cause in outcome.causes if cause.reason != Reason.NOT_REQUIRED]
    return list(dict.fromkeys(words for cause in told for words in (cause.words, cause.staff_words) if words))


def _clock(interval: int) -> str:
    return "{:02}:{:02}".format(*divmod(interval * INTERVAL_MINUTES, 60))
