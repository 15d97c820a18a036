"""The reserve requirements: their sizes, what counts toward each, and which MW are designated for them."""

import numpy as np

from rules.reserves.dispatch.case import Case
from rules.reserves.dispatch.fleet import Fleet, Room
from rules.reserves.dispatch.grid import Floats, totals
from rules.reserves.dispatch.outcome import Contingency, Requirement
from rules.reserves.dispatch.parameters import DispatchParameters
from rules.reserves.dispatch.resources import NO_ZONE
from rules.reserves.dispatch.rounding import in_mw
from rules.reserves.products import Product

PRODUCTS = tuple(Product)


def largest_contingencies(fleet: Fleet, room: Room) -> tuple[Contingency, ...]:
    """The three largest losses of a generator or an import: its starting output, or else its EcoMax."""
    sizes_mw = room.eco_max_mw.copy()
    np.copyto(sizes_mw, room.starting_mw, where=~np.isnan(room.starting_mw))
    sizes_mw *= fleet.can_be_lost
    largest = (-sizes_mw).argsort(kind="stable")[:3].tolist()
    return tuple([Contingency(fleet.names[n], mw) for n in largest if (mw := in_mw(sizes_mw.item(n))) > 0])


class Needs:
    """The requirements, narrowest first: spinning, ten-minute, each zone, thirty-minute.

    A pool is one product in one zone. All of a pool counts toward the same requirements, and has one price.
    """

    def __init__(self, fleet: Fleet, zones: list[str], parameters: DispatchParameters) -> None:
        self.zones, self.parameters = zones, parameters
        rows = [
            (Requirement.SPINNING, NO_ZONE, parameters.spinning_penalty),
            (Requirement.TEN_MINUTE, NO_ZONE, parameters.ten_minute_penalty),
            *((Requirement.ZONAL, zone, parameters.zonal_penalty) for zone in zones),
            (Requirement.THIRTY_MINUTE, NO_ZONE, parameters.thirty_minute_penalty),
        ]
        self.kinds = [(requirement, zone) for requirement, zone, _ in rows]
        self.penalties = [float(penalty) for *_, penalty in rows]
        self.pools = [(zone, product) for zone in (NO_ZONE, *zones) for product in PRODUCTS]
        places = {pool: n for n, pool in enumerate(self.pools)}
        self._pool_of = np.array(
            [[places[each.zone, product] for each in fleet.resources] for product in PRODUCTS], np.intp
        )
        self._tiers = [
            [
                [places[each, product] for each in ([zone] if zone else (NO_ZONE, *zones))]
                for product in reversed(requirement.products)
            ]
            for requirement, zone in self.kinds
        ]
        self.pools_meeting = [[pool for tier in tiers for pool in tier] for tiers in self._tiers]
        counts = np.array([[n in pools for n in places.values()] for pools in self.pools_meeting], float)
        self.counts = counts[:, self._pool_of]
        """1 where a product from a resource counts, by requirement, product and resource."""
        self.claimed_mw = (self.counts * fleet.claims_mw).sum(axis=(1, 2))

    def required_mw(self, case: Case, contingencies: tuple[Contingency, ...]) -> list[float]:
        """Those that the case gives, and the others sized from the contingencies (ours)."""
        first_mw, second_mw, *_ = *[each.mw for each in contingencies], 0, 0
        given, shares = case.requirements, self.parameters
        spinning_mw, ten_mw, thirty_mw = given.spinning_mw, given.ten_minute_mw, given.thirty_minute_mw
        if ten_mw is None:
            ten_mw = float(shares.first_contingency_share) * first_mw
        if spinning_mw is None:
            spinning_mw = float(shares.spinning_share) * ten_mw
        if thirty_mw is None:
            thirty_mw = ten_mw + float(shares.second_contingency_share) * second_mw
        return list(map(in_mw, (spinning_mw, ten_mw, *map(case.zones_mw.__getitem__, self.zones), thirty_mw)))

    def pooled_mw(self, reserve_mw: Floats) -> list[float]:
        """Each pool's total, of reserve by product and resource."""
        return totals(self._pool_of.ravel(), reserve_mw.ravel(), len(self.pools)).tolist()

    def designated_shares(self, pooled_mw: list[float], required_mw: list[float]) -> Floats:
        """How much of its capability the requirements need, by product and resource (ours).

        Each takes what it still lacks from the worst product that meets it, then from better ones, and from
        resources in proportion to what they have left. One that has a price has no spare, so it takes all.
        """
        spare_mw = pooled_mw.copy()
        for tiers, pools, lacking_mw in zip(self._tiers, self.pools_meeting, required_mw, strict=True):
            for pool in pools:
                lacking_mw -= pooled_mw[pool] - spare_mw[pool]
            for tier in tiers:
                if lacking_mw > 0 and (total_mw := sum(map(spare_mw.__getitem__, tier))):
                    left = max(1 - lacking_mw / total_mw, 0)
                    for pool in tier:
                        spare_mw[pool] *= left
                    lacking_mw -= total_mw
        shares = [1 - spare / mw if mw else 0.0 for spare, mw in zip(spare_mw, pooled_mw, strict=True)]
        return np.array(shares).take(self._pool_of)
