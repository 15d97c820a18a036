"""What the offer tests share."""

from decimal import Decimal
from html.parser import HTMLParser

from offers.changes import DayChange
from offers.services.submitting import submit
from rules.energy_curve import EnergyCurve, Step
from tests.world import DAY


def curve(eco_min=50, eco_max=400, price=20):
    return EnergyCurve(Decimal(eco_min), Decimal(eco_max), (Step(Decimal(eco_max), Decimal(price)),))


def edit(world, resource, row, *, day=DAY, by="trader", now=None, reason="", **values):
    """Change some fields of an hour or, for None, of the daily offer."""
    exact = {
        name: value if isinstance(value, bool | None) else Decimal(value) for name, value in values.items()
    }
    change = DayChange(resource, day, edits={row: exact})
    return submit(world.actor(by), [change], now=now or world.now, redeclaration_reason=reason)


class _HiddenFields(HTMLParser):
    def __init__(self):
        super().__init__()
        self.fields = {}

    def handle_starttag(self, tag, attrs):
        found = dict(attrs)
        if tag == "input" and found.get("type") == "hidden":
            self.fields.setdefault(found["name"], []).append(found["value"])


def hidden_fields(response):
    """What a browser would send back from a review page."""
    parser = _HiddenFields()
    parser.feed(response.text)
    return parser.fields
