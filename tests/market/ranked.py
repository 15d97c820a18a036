"""Small live markets under the two rulebooks that rank offers, with the controls of `Example`."""

from decimal import Decimal

from core.actor import COMMAND_LINE
from core.models import HistoricScore
from core.services.parameters import publish_parameters
from market.models import Stage
from market.needs import SLOTS, Need
from market.services.requirements import publish_schedule
from offers.changes import DayChange
from offers.services.energy import submit_energy_offer
from offers.services.submitting import submit
from rules.energy_curve import EnergyCurve, Step
from tests.market.example import Example
from tests.world import DAY, HOURS, legacy_terms, pjm_terms


class Ranked(Example):
    def __init__(self, world, offers, ours):
        self.world, self.market, self.staff = world, world.market, world.actor("staff")
        self.resources = {
            name: world.add_resource(
                name,
                world.ours if name in ours else world.theirs,
                floor_mw=offer.low_limit_mw,
                ceiling_mw=offer.high_limit_mw,
            )
            for name, offer in offers.items()
        }
        submit(
            COMMAND_LINE, [DayChange(self[name], DAY, each) for name, each in offers.items()], now=world.now
        )

    def offer_energy(self, name, price):
        low, high = Decimal(self[name].floor_mw), Decimal(self[name].ceiling_mw)
        curve = EnergyCurve(low, high, (Step(high, Decimal(price)),))
        submit_energy_offer(COMMAND_LINE, self[name], DAY, curve, now=self.world.now)
        self.world.record_lmp(HOURS, 40, Stage.FORECAST)

    def require(self, mw):
        needs = dict.fromkeys(SLOTS, Need(mw))
        publish_schedule(COMMAND_LINE, self.market, needs, effective_date=DAY, now=self.world.now)

    def set_parameters(self, values):
        publish_parameters(
            self.staff, self.market, values, effective_date=DAY, reason="Test", now=self.world.now
        )

    def text(self, user, url):
        reply = self.world.browser(user).get(url)
        assert reply.status_code == 200, url
        return reply.content.decode()


def single_price(world):
    """The rules' example. U2 gives up 25 MW at a margin of $6, which is its $150."""
    offers = {
        "U1": legacy_terms(6, 160, 100, 5),
        "U2": legacy_terms(5, 150, 100, 8),
        "U3": legacy_terms(5, 150, 100, 10),
    }
    market = Ranked(world, offers, ours={"U1", "U2"})
    market.offer_energy("U2", 34)
    market.require(50)
    return market


def two_signals(world):
    """700 effective MW, by default. Swift is at 100 MW on the curve, and Flywheel at 450."""
    fleet = {
        "Swift": (pjm_terms(125, "RegD", 4, "0.1"), "0.8"),
        "Flywheel": (pjm_terms(350, "RegD", "17.89", 0, base_point=400), "1"),
        "Steady": (pjm_terms(400, "RegA", 9, "0.2", base_point=500), "1"),
        "Slow": (pjm_terms(200, "RegA", "12.34", 0, base_point=300), "0.5"),
        "Spare": (pjm_terms(100, "RegA", "43.21", 0), "1"),
    }
    market = Ranked(world, {name: offer for name, (offer, _) in fleet.items()}, ours={"Swift", "Slow"})
    for name, (_, score) in fleet.items():
        HistoricScore.objects.create(resource=market[name], effective_at=world.now, score=Decimal(score))
    return market
