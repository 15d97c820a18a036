"""The reserve requirements: their sizes, what counts toward each, and which MW are designated for them."""

import numpy as np

from rules.reserves.dispatch.case import Case
from rules.reserves.dispatch.fleet import Fleet, Room
from rules.reserves.dispatch.grid import Floats
from rules.reserves.dispatch.outcome import Contingency, Requirement
from rules.reserves.dispatch.parameters import DispatchParameters
from rules.reserves.dispatch.resources import REST_OF_SYSTEM
from rules.reserves.products import Product


def largest_contingencies(fleet: Fleet, room: Room) -> tuple[Contingency, ...]:
    """The three largest losses of a generator or an import: its starting output, or else its EcoMax."""
    sizes_mw = np.where(np.isnan(room.starting_mw), room.eco_max_mw, room.starting_mw) * fleet.can_be_lost
    largest = np.argsort(-sizes_mw, kind="stable")[:3].tolist()
    return tuple(
        Contingency(fleet.names[n], round(float(sizes_mw[n]), 3)) for n in largest if sizes_mw[n] > 0
    )


class Needs:
    """The requirements, narrowest first: spinning, ten-minute, each zone, thirty-minute."""

    def __init__(self, fleet: Fleet, zones: list[str], parameters: DispatchParameters) -> None:
        self.zones, self.parameters = zones, parameters
        rows = [
            (Requirement.SPINNING, REST_OF_SYSTEM, parameters.spinning_penalty),
            (Requirement.TEN_MINUTE, REST_OF_SYSTEM, parameters.ten_minute_penalty),
            *((Requirement.ZONAL, zone, parameters.zonal_penalty) for zone in zones),
            (Requirement.THIRTY_MINUTE, REST_OF_SYSTEM, parameters.thirty_minute_penalty),
        ]
        self.kinds = [(requirement, zone) for requirement, zone, _ in rows]
        self.penalties = np.array([float(penalty) for *_, penalty in rows])
        products = np.array([[product in kind.products for product in Product] for kind, _ in self.kinds])
        members = np.array([(fleet.zones == zone) | (zone == REST_OF_SYSTEM) for _, zone in self.kinds])
        self.counts = (products[:, :, None] & members[:, None, :]).astype(float)
        """1 where a product from a resource counts, by requirement, product and resource."""
        claimed_10, claimed_30 = fleet.claims_mw
        self.claimed_mw = self.met_mw(np.array([0 * claimed_10, claimed_10, claimed_30 - claimed_10]))

    def required_mw(self, case: Case, contingencies: tuple[Contingency, ...]) -> Floats:
        """Those that the case gives, and the others sized from the contingencies (ours)."""
        first_mw, second_mw, *_ = *(each.mw for each in contingencies), 0, 0
        given, shares = case.requirements, self.parameters
        spinning_mw, ten_mw, thirty_mw = given.spinning_mw, given.ten_minute_mw, given.thirty_minute_mw
        if ten_mw is None:
            ten_mw = float(shares.first_contingency_share) * first_mw
        if spinning_mw is None:
            spinning_mw = float(shares.spinning_share) * ten_mw
        if thirty_mw is None:
            thirty_mw = ten_mw + float(shares.second_contingency_share) * second_mw
        return np.round([spinning_mw, ten_mw, *(case.zones_mw[zone] for zone in self.zones), thirty_mw], 3)

    def met_mw(self, reserve_mw: Floats) -> Floats:
        """How much some reserve, by product and resource, gives toward each requirement."""
        return (self.counts * reserve_mw).sum(axis=(1, 2))

    def designated_mw(self, capability_mw: Floats, required_mw: Floats) -> Floats:
        """What the requirements need of the capability, by product and resource (ours).

        Each takes what it still lacks from the worst product that meets it, then from better ones, and from
        resources in proportion to what they have left. One that has a price has no spare, so it takes all.
        """
        designated_mw = np.zeros_like(capability_mw)
        for counts, wanted_mw in zip(self.counts, required_mw.tolist(), strict=True):
            lacking_mw = wanted_mw - (counts * designated_mw).sum()
            spare_mw = counts * (capability_mw - designated_mw)
            for product, total_mw in reversed(list(enumerate(spare_mw.sum(axis=1).tolist()))):
                if lacking_mw > 0 and total_mw > 0:
                    designated_mw[product] += spare_mw[product] * min(lacking_mw / total_mw, 1)
                    lacking_mw -= total_mw
        return designated_mw
