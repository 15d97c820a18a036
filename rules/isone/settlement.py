"""What a resource is paid for an hour (Market Rule 1 §III.14, settlement and compensation)."""

from decimal import Decimal

from rules.money import ZERO, plain, to_cents
from rules.settlement import Credits, Delivery, Working

SECONDS_PER_HOUR = 3600


def credits_for(delivery: Delivery) -> Credits:
    """The two credits, and the make-whole payment that tops them up to the resource's own costs.

    The make-whole is worked from the credits as paid, so rounding never leaves a resource short.
    """
    capacity_credit = to_cents(_capacity_value(delivery, delivery.capacity_price))
    service_credit = to_cents(_service_value(delivery, delivery.service_price))
    as_bid_cost = to_cents(
        _capacity_value(delivery, delivery.capacity_offer) + _service_value(delivery, delivery.service_offer)
    )
    shortfall = as_bid_cost + delivery.opportunity_cost - capacity_credit - service_credit
    return Credits(capacity_credit, service_credit, to_cents(max(ZERO, shortfall)), as_bid_cost)


def workings(delivery: Delivery) -> list[Working]:
    """The steps of `credits_for`, with this delivery's values filled in."""
    paid, measured = credits_for(delivery), delivery.performance
    capacity = f"{plain(delivery.adjusted_capacity_mw)} MW × {measured.seconds} s ÷ {SECONDS_PER_HOUR} s"
    mileage, score = f"{plain(measured.mileage_mw)} MW", plain(measured.score)
    return [
        Working(
            "Capacity credit",
            "adjusted capacity × share of the hour on regulation × capacity price × score",
            f"{capacity} × ${plain(delivery.capacity_price)} × {score}",
            paid.capacity_credit,
        ),
        Working(
            "Service credit",
            "mileage × service price × score",
            f"{mileage} × ${plain(delivery.service_price)} × {score}",
            paid.service_credit,
        ),
        Working(
            "As-bid cost",
            "(adjusted capacity × share of the hour × capacity offer + mileage × service offer) × score",
            f"({capacity} × ${plain(delivery.capacity_offer)} + "
            f"{mileage} × ${plain(delivery.service_offer)}) × {score}",
            paid.as_bid_cost,
        ),
        Working(
            "Make-whole",
            "as-bid cost + opportunity cost − capacity credit − service credit, and at least 0",
            f"max(0, ${paid.as_bid_cost} + ${to_cents(delivery.opportunity_cost)} − "
            f"${paid.capacity_credit} − ${paid.service_credit})",
            paid.make_whole,
        ),
    ]


def _capacity_value(delivery: Delivery, price: Decimal) -> Decimal:
    measured = delivery.performance
    # Divide last: it is the only step that can be inexact.
    return delivery.adjusted_capacity_mw * measured.seconds * price * measured.score / SECONDS_PER_HOUR


def _service_value(delivery: Delivery, price: Decimal) -> Decimal:
    return delivery.performance.mileage_mw * price * delivery.performance.score
