"""What a resource is paid for an hour or an interval (Market Rule 1 §III.14, compensation)."""

from decimal import Decimal

from rules.isone.line_kinds import CAPACITY_CREDIT, MAKE_WHOLE, SERVICE_CREDIT
from rules.money import ZERO, dollars, plain, to_cents
from rules.operating_day import SECONDS_PER_HOUR
from rules.settlement import Credits, Delivery, Working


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


def lost_to_performance(delivery: Delivery, paid: Credits) -> Decimal:
    """What a score of 1 would have added to the two credits, for the same time and mileage."""
    measured = delivery.performance
    capacity = delivery.adjusted_capacity_mw * measured.seconds * delivery.capacity_price / SECONDS_PER_HOUR
    perfect = to_cents(capacity) + to_cents(measured.mileage_mw * delivery.service_price)
    return perfect - paid.capacity_credit - paid.service_credit


def credit_workings(delivery: Delivery, paid: Credits, rate: str = "price") -> list[Working]:
    """The two credits with their values filled in. `rate` is what the prices are called."""
    score = plain(delivery.performance.score)
    return [
        Working(
            CAPACITY_CREDIT.label,
            f"adjusted capacity × time on regulation ÷ an hour × capacity {rate} × score",
            f"{_capacity_terms(delivery, delivery.capacity_price)} × {score}",
            paid.capacity_credit,
            kind=CAPACITY_CREDIT.code,
        ),
        Working(
            SERVICE_CREDIT.label,
            f"mileage × service {rate} × score",
            f"{_service_terms(delivery, delivery.service_price)} × {score}",
            paid.service_credit,
            kind=SERVICE_CREDIT.code,
        ),
    ]


def make_whole_workings(delivery: Delivery, paid: Credits) -> list[Working]:
    capacity = _capacity_terms(delivery, delivery.capacity_offer)
    service = _service_terms(delivery, delivery.service_offer)
    return [
        Working(
            "As-bid cost",
            "(adjusted capacity × time ÷ an hour × capacity offer + mileage × service offer) × score",
            f"({capacity} + {service}) × {plain(delivery.performance.score)}",
            paid.as_bid_cost,
        ),
        Working(
            MAKE_WHOLE.label,
            "as-bid cost + opportunity cost − capacity credit − service credit, and at least 0",
            f"max(0, {dollars(paid.as_bid_cost)} + {dollars(delivery.opportunity_cost)} − "
            f"{dollars(paid.capacity_credit)} − {dollars(paid.service_credit)})",
            paid.make_whole,
            kind=MAKE_WHOLE.code,
        ),
    ]


def _capacity_value(delivery: Delivery, price: Decimal) -> Decimal:
    measured = delivery.performance
    # Divide last: it is the only step that can be inexact.
    return delivery.adjusted_capacity_mw * measured.seconds * price * measured.score / SECONDS_PER_HOUR


def _service_value(delivery: Delivery, price: Decimal) -> Decimal:
    return delivery.performance.mileage_mw * price * delivery.performance.score


def _capacity_terms(delivery: Delivery, price: Decimal) -> str:
    time = f"{delivery.performance.seconds} s ÷ {SECONDS_PER_HOUR} s"
    return f"{plain(delivery.adjusted_capacity_mw)} MW × {time} × {dollars(price)}"


def _service_terms(delivery: Delivery, price: Decimal) -> str:
    return f"{plain(delivery.performance.mileage_mw)} MW × {dollars(price)}"
