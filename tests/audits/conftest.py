from decimal import Decimal

import numpy as np
import pytest

from core.actor import COMMAND_LINE
from market.models import RegulationPrice, Stage
from market.services.series import record_figures
from rules.operating_day import HOUR
from tests.world import HOURS, audit_steps, follow, readings


@pytest.fixture
def offered(world):
    """The morning after `DAY`, for which all three resources made their usual offers.

    Millstream has 50 MW of capacity, so around a steady setpoint its envelopes reach 2.5, 7.5, 15 and 25 MW.
    """
    for resource in (world.generator, world.battery, world.rival_unit):
        world.offer(resource)
    world.clock.move_to(HOURS[-1] + 10 * HOUR, tick=False)
    return world


def steady(start=HOURS[0], hours=1, off_by=0.0, since=0, until=None, level=150.0):
    """A steady setpoint, with the output off it from one sample until another."""
    setpoint_mw = np.full(900 * hours, level, float)
    actual_mw = setpoint_mw.copy()
    actual_mw[since:until] += off_by
    return readings(start, setpoint_mw, actual_mw)


def stepped(ramp_mw_per_min, start=HOURS[0], count=6):
    """The rules' example of an audit, so many times over: each test scores ten times the ramp."""
    steps = audit_steps(count)
    return readings(start, steps, follow(steps, ramp_mw_per_min))


def price(world, hours=HOURS, capacity="20", service="0.5"):
    prices = {"capacity_price": Decimal(capacity), "service_price": Decimal(service)}
    figures = [RegulationPrice(start=start, stage=Stage.FINAL, **prices) for start in hours]
    record_figures(COMMAND_LINE, world.market, figures, now=world.now)


def current(resource, source="official"):
    return list(resource.scores.filter(source=source, is_current=True).order_by("start"))


def text_of(response):
    return " ".join(response.content.decode().split())


def codes(response):
    return response.status_code, [error["code"] for error in response.json()["errors"]]
