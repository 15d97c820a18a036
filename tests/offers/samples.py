"""What the offer tests share."""

from decimal import Decimal
from html.parser import HTMLParser

from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from offers.changes import DayChange
from offers.queries import offer_day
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


def grid_url(resource, day=DAY):
    return reverse("offer", args=[resource.pk, day])


def post_grid(client, resource, cells, day=DAY, **options):
    return client.post(grid_url(resource, day), {"etag": offer_day(resource, day).etag, **cells}, **options)


def confirm(client, review, step="submit"):
    return client.post(review.wsgi_request.get_full_path(), {**hidden_fields(review), "step": step})


def cells_of(response):
    return {cell.name: cell for row in response.context["rows"] for cell in row.cells}


def upload(client, text):
    return client.post(reverse("offer-upload"), {"file": SimpleUploadedFile("offers.csv", text.encode())})


def errors_of(reply):
    return [(each["code"], each["field"]) for each in reply.json()["errors"]]
