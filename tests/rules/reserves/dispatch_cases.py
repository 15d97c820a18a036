"""Small dispatch cases, by hand and at random."""

import random
from decimal import Decimal

from rules.energy_curve import EnergyCurve, Step
from rules.reserves.dispatch.case import Case, Line, Network, Requirements
from rules.reserves.dispatch.parameters import DispatchParameters
from rules.reserves.dispatch.resources import NO_ZONE, Kind, Resource, ResponseRate, flat_curve

NO_RESERVE = Requirements(0, 0, 0)


def unit(name, low, high, price, rate=None, **facts):
    """`rate` is one number, or pairs of the top of a range and its rate."""
    pairs = rate if isinstance(rate, list) else [(high, rate)] * (rate is not None)
    curve = flat_curve(Decimal(low), Decimal(high), Decimal(price))
    return Resource(name, curve, tuple(ResponseRate(*pair) for pair in pairs), **facts)


U1, U2 = unit("U1", 0, 100, 20, 5), unit("U2", 0, 100, 50, 1)


def one_bus(load_mw, *resources, needs=(0, 0, 0), **facts):
    return Case(resources, {"System": load_mw}, requirements=Requirements(*needs), **facts)


def reserve_prices(outcome, zone=NO_ZONE):
    return tuple(outcome.reserve_prices[zone].values())


def random_case(seed, several_rates=False):
    """Even seeds give round numbers, which are full of ties and kinks. Odd ones have few."""
    rng = random.Random(seed)

    def number(low, high):
        return round(rng.uniform(low, high), -1 if seed % 2 == 0 else 2)

    buses = [f"B{n}" for n in range(rng.randint(1, 6))]
    ends = [(bus, rng.choice(buses[:n])) for n, bus in enumerate(buses) if n and rng.random() < 0.93]
    ends += [rng.sample(buses, 2) for _ in range(rng.randint(0, len(buses) - 1))]
    lines = [
        Line(f"L{n}", *pair, number(10, 30) / 100, rng.choice([None, number(10, 90), number(40, 150)]))
        for n, pair in enumerate(ends)
    ]
    zones = {zone: number(0, 50) for zone in ("East", "West")[: rng.randint(0, 2)]}
    resources, starting_mw = [], {}
    for n in range(rng.randint(len(buses), 12)):
        kind = rng.choices(list(Kind), [12, 2, 1, 1])[0]
        low = -number(30, 60) if kind == Kind.DISPATCHABLE_DEMAND else rng.choice([0, 0, number(0, 30)])
        high = 0 if kind == Kind.DISPATCHABLE_DEMAND else round(low + number(30, 160), 2)
        tops = sorted({high, *(number(low, high) for _ in range(rng.randint(0, 2)))})
        prices = sorted(number(-10, 90) for _ in tops)
        steps = (
            Step(Decimal(str(top)), Decimal(str(price))) for top, price in zip(tops, prices, strict=True)
        )
        edges = tops if several_rates else [high]
        resources.append(
            Resource(
                f"R{n}",
                EnergyCurve(Decimal(str(low)), Decimal(str(high)), tuple(steps)),
                tuple(ResponseRate(edge, number(0, 80) / 10) for edge in edges),
                kind,
                buses[n] if n < len(buses) else rng.choice(buses),
                rng.choice([NO_ZONE, *zones]),
                is_on_line=rng.random() < 0.85,
                claimed_10_mw=number(0, 20),
                claimed_30_mw=number(20, 40),
                regulation_mw=rng.choice([0, 0, 0, number(0, 10)]),
            )
        )
        if rng.random() < 0.4:
            starting_mw[f"R{n}"] = number(low - 10, high + 10)
    load_mw = rng.uniform(0.3, 0.8) * float(sum(each.curve.eco_max_mw for each in resources)) / len(buses)
    return Case(
        tuple(resources),
        {bus: number(0.3 * load_mw, 1.4 * load_mw) for bus in buses},
        Network(tuple(buses), tuple(lines)),
        Requirements(*(rng.choice([None, 0, number(0, most), number(0, most)]) for most in (80, 120, 200))),
        zones,
        starting_mw,
    )


def extreme_case(seed):
    """Every number is anywhere from the least to the most that a case may hold."""
    rng = random.Random(seed)

    def size(least=-3, most=6):
        return rng.choice([10.0**least, 10.0**most, *(round(10 ** rng.uniform(least, most), -least),) * 4])

    def signed(least=-3):
        return Decimal(str(rng.choice([-1, 0, 1, 1, 1]) * size(least)))

    buses = [f"B{n}" for n in range(rng.randint(1, 8))]
    lines = [
        Line(f"L{n}", *rng.sample(buses, 2), size(-4, 1), rng.choice([0, size(), size()]))
        for n in range(rng.randint(0, 2 * len(buses) - 2))
    ]
    resources = []
    for n in range(rng.randint(0, 8)):
        low, *tops = sorted(signed() for _ in range(rng.randint(2, 4)))
        tops = sorted(set(tops))
        steps = map(Step, tops, sorted(signed(-2) for _ in tops))
        resources.append(
            Resource(
                f"R{n}",
                EnergyCurve(low, tops[-1], tuple(steps)),
                tuple(ResponseRate(float(top), size()) for top in tops[: rng.randint(0, 3)]),
                rng.choice([Kind.GENERATOR, *Kind]),
                rng.choice(buses),
                rng.choice([NO_ZONE, "East"]),
                is_on_line=rng.random() < 0.9,
                claimed_10_mw=size(),
                regulation_mw=rng.choice([0, 0, 0, size()]),
            )
        )
    dear = DispatchParameters(
        ten_minute_penalty=Decimal(100_000),
        transmission_penalty=Decimal(999_999),
        unserved_energy_penalty=Decimal(1_000_000),
        surplus_energy_penalty=Decimal(1_000_000),
    )
    return Case(
        tuple(resources),
        {bus: rng.choice([0, size(), size(-3, 3)]) for bus in buses},
        Network(tuple(buses), tuple(lines)),
        Requirements(*(rng.choice([None, 0, size()]) for _ in range(3))),
        {"East": size()},
        {each.name: float(signed()) for each in resources if rng.random() < 0.4},
        parameters=rng.choice([DispatchParameters(), dear]),
    )
