"""What a holder's resources deliver toward its obligations in one zone and hour (Market Rule 1 §III.9.6)."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum

from rules.money import ZERO
from rules.reserves.forward.offers import FORWARD_PRODUCTS, share_mw
from rules.reserves.products import Product


class Limit(StrEnum):
    """The three things of which delivered MW is the least."""

    ASSIGNED = "assigned"
    CAPABILITY = "capability"
    THRESHOLD = "threshold"


@dataclass(frozen=True, slots=True)
class AssignedResource:
    """A resource in one hour. `qualifying_mw` is its MW offered at or above the threshold price."""

    resource_id: int
    assigned_mw: Mapping[Product, Decimal]
    capability_mw: Mapping[Product, Decimal]
    qualifying_mw: Decimal
    called_mw: Decimal = ZERO
    produced_mw: Decimal = ZERO


@dataclass(frozen=True, slots=True)
class Limits:
    """One product of one resource. For TMOR, the last two leave out the MW that it delivers as TMNSR."""

    assigned_mw: Decimal
    capability_mw: Decimal
    qualifying_mw: Decimal

    @property
    def delivered_mw(self) -> Decimal:
        return min(self.assigned_mw, self.capability_mw, self.qualifying_mw)

    @property
    def binding(self) -> Limit:
        if self.assigned_mw == self.delivered_mw:
            return Limit.ASSIGNED
        return Limit.CAPABILITY if self.capability_mw == self.delivered_mw else Limit.THRESHOLD


@dataclass(frozen=True, slots=True)
class Contribution:
    """A resource's part in one obligation. `forward_mw` is what counts toward it, and so is paid."""

    resource_id: int
    delivered_mw: Decimal
    forward_mw: Decimal
    not_produced_mw: Decimal


@dataclass(frozen=True, slots=True)
class Delivery:
    """One obligation. `stand_in_mw` is the spare TMNSR in a TMOR delivery, which TMNSR's then leaves out."""

    product: Product
    obligation_mw: Decimal
    assigned_mw: Decimal
    stand_in_mw: Decimal
    contributions: tuple[Contribution, ...]

    @property
    def delivered_mw(self) -> Decimal:
        return sum((each.delivered_mw for each in self.contributions), ZERO)

    @property
    def short_mw(self) -> Decimal:
        return max(self.obligation_mw - self.delivered_mw, ZERO)

    @property
    def not_produced_mw(self) -> Decimal:
        return sum((each.not_produced_mw for each in self.contributions), ZERO)


def limits_of(resource: AssignedResource) -> dict[Product, Limits]:
    """TMNSR is served first, and TMOR from what is left, so that no MW is delivered twice."""
    limits, used_mw = {}, ZERO
    for product in FORWARD_PRODUCTS:
        limits[product] = Limits(
            resource.assigned_mw.get(product, ZERO),
            max(resource.capability_mw[product] - used_mw, ZERO),
            resource.qualifying_mw - used_mw,
        )
        used_mw += limits[product].delivered_mw
    return limits


def deliver(
    obligations_mw: Mapping[Product, Decimal], resources: Sequence[AssignedResource]
) -> dict[Product, Delivery]:
    """Both products of one holder in one zone. Resources share in proportion to what they deliver."""
    owed = {product: obligations_mw.get(product, ZERO) for product in FORWARD_PRODUCTS}
    by_id = {each.resource_id: each for each in sorted(resources, key=lambda each: each.resource_id)}
    limits = {key: limits_of(each) for key, each in by_id.items()}
    ten, thirty = ({key: limits[key][product].delivered_mw for key in by_id} for product in FORWARD_PRODUCTS)
    spare_mw = sum(ten.values(), ZERO) - owed[Product.TMNSR]
    stand_in_mw = max(min(spare_mw, owed[Product.TMOR] - sum(thirty.values(), ZERO)), ZERO)
    for key, mw in share_mw(stand_in_mw, ten).items():
        ten[key] -= mw
        thirty[key] += mw
    deliveries, answered_mw = {}, dict.fromkeys(by_id, ZERO)
    for product, delivered in zip(FORWARD_PRODUCTS, (ten, thirty), strict=True):
        forward = share_mw(min(owed[product], sum(delivered.values(), ZERO)), delivered)
        contributions = tuple(
            Contribution(key, delivered[key], mw, _not_produced_mw(by_id[key], answered_mw[key], mw))
            for key, mw in forward.items()
            if delivered[key]
        )
        deliveries[product] = Delivery(
            product,
            owed[product],
            assigned_mw=sum((each[product].assigned_mw for each in limits.values()), ZERO),
            stand_in_mw=stand_in_mw if product == Product.TMOR else ZERO,
            contributions=contributions,
        )
        answered_mw = forward
    return deliveries


def _not_produced_mw(resource: AssignedResource, earlier_mw: Decimal, forward_mw: Decimal) -> Decimal:
    """A call, and the output that answers it, fill a resource's TMNSR first and then its TMOR.

    Only forward MW can fail to activate: the rest were not paid, or have failed to reserve already.
    """
    return max(min(resource.called_mw, earlier_mw + forward_mw) - max(resource.produced_mw, earlier_mw), ZERO)
