"""Forms of the forward reserve market."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import Any

from django import forms

from core import formats
from core.models import Market
from core.web.forms import DayField, NumberField
from reserves.forms.fields import megawatts
from reserves.forms.grids import GridForm, VersionedForm
from reserves.models import AssignedUnit, PortfolioOffer, Unit
from reserves.models.auctions import PRODUCT_CHOICES
from reserves.models.network import REST_OF_SYSTEM, SYSTEM, zone_name
from reserves.queries.auctions import zone_names
from reserves.services.assignments import Share
from rules.money import ZERO, plain
from rules.reserves.forward.calendar import Season, delivery_hours
from rules.reserves.forward.offers import FORWARD_PRODUCTS, MOST_BLOCKS, Block, Requirement
from rules.reserves.products import Product

_SPARE_ROWS = 5


def _mw_cell(held_mw: Decimal | None) -> NumberField:
    return megawatts(initial=plain(held_mw) if held_mw else None)


class AuctionForm(GridForm):
    headings = ("Requirement", "Ten-minute (MW)", "Thirty-minute, in all (MW)")

    season_date = forms.TypedChoiceField(label="Season", coerce=date.fromisoformat)
    heat_rate_btu_per_kwh = forms.IntegerField(
        label="Heat rate (Btu/kWh)",
        widget=forms.TextInput({"class": "number", "inputmode": "numeric"}),
        help_text="Times the daily fuel index, it gives the threshold price.",
    )
    closes_at = forms.DateTimeField(
        label="Offers close at",
        widget=forms.DateTimeInput({"type": "datetime-local"}, format="%Y-%m-%dT%H:%M"),
        help_text="Market time. It clears by itself then.",
    )

    def __init__(
        self,
        data: Any,
        market: Market,
        seasons: Sequence[Season],
        held: Sequence[Requirement],
        **options: Any,
    ) -> None:
        super().__init__(data, **options)
        self.fields["season_date"].choices = [(each.first_date, str(each)) for each in seasons]  # type: ignore[attr-defined]
        self._zones = dict([(None, SYSTEM), *zone_names(market).items()])
        held_mw = {(each.zone, each.product): each.mw for each in held}
        for zone, name in self._zones.items():
            self.add_row(
                name,
                {f"{zone or 0}-{each}-mw": _mw_cell(held_mw.get((zone, each))) for each in FORWARD_PRODUCTS},
            )

    def terms(self) -> dict[str, Any]:
        cells = {f"{zone or 0}-{each}": (zone, each) for zone in self._zones for each in FORWARD_PRODUCTS}
        self.sent = [key for key in cells if self.cleaned_data[f"{key}-mw"]]
        return {
            "heat_rate_btu_per_kwh": self.cleaned_data["heat_rate_btu_per_kwh"],
            "closes_at": self.cleaned_data["closes_at"],
            "requirements": [Requirement(*cells[key], self.cleaned_data[f"{key}-mw"]) for key in self.sent],
        }


class PortfolioForm(VersionedForm):
    headings = ("Block", "Zone", "Product", "MW", "Price ($/MW-month)")

    def __init__(self, data: Any, market: Market, offer: PortfolioOffer | None) -> None:
        super().__init__(data, initial={"based_on": offer.version if offer else 0})
        held = dict(enumerate(offer.terms if offer else (), 1))
        zones = [("", REST_OF_SYSTEM), *zone_names(market).items()]
        self._numbers = [
            number
            for number in range(1, MOST_BLOCKS + 1)
            if (f"{number}-mw" in data if data else number <= len(held) + _SPARE_ROWS)
        ]
        for number in self._numbers:
            block = held.get(number)
            cells = {
                "zone": forms.TypedChoiceField(
                    choices=zones, coerce=int, empty_value=None, initial=block and block.zone
                ),
                "product": forms.ChoiceField(choices=PRODUCT_CHOICES, initial=block and block.product),
                "mw": _mw_cell(block.mw if block else None),
                "price": NumberField(decimal_places=2, initial=block and block.price),
            }
            self.add_row(f"Block {number}", {f"{number}-{name}": field for name, field in cells.items()})

    def clean(self) -> None:
        data = self.cleaned_data
        self.sent = [
            str(n) for n in self._numbers if (data.get(f"{n}-mw"), data.get(f"{n}-price")) != (None, None)
        ]
        for name in (f"{key}-{column}" for key in self.sent for column in ("product", "mw", "price")):
            if data.get(name, ZERO) in (None, ""):
                self.add_error(name, "Fill this in, or clear the block’s MW and price.")

    def blocks(self) -> list[Block]:
        data = self.cleaned_data
        return [
            Block(
                data[f"{key}-zone"], Product(data[f"{key}-product"]), data[f"{key}-mw"], data[f"{key}-price"]
            )
            for key in self.sent
        ]


class AssignmentForm(VersionedForm):
    headings = ("Resource", "TMNSR (MW)", "TMOR (MW)")

    last_date = DayField(
        label="Repeat on every delivery day until",
        required=False,
        help_text="It replaces what those days have. Leave it blank for this day alone.",
    )

    def __init__(self, data: Any, units: Sequence[Unit], shown: Sequence[AssignedUnit], version: int) -> None:
        super().__init__(data, initial={"based_on": version})
        self._resources = [unit.resource for unit in units]
        self.sent = [str(resource.pk) for resource in self._resources]
        held = {each.resource_id: each.assigned_mw for each in shown}
        for unit in units:
            held_mw = held.get(unit.resource_id, {})
            cells: dict[str, forms.Field] = {
                f"{unit.resource_id}-{each.lower()}_mw": _mw_cell(held_mw.get(each))
                for each in FORWARD_PRODUCTS
            }
            self.add_row(f"{unit} ({zone_name(unit.zone)})", cells)

    def shares(self) -> list[Share]:
        data = self.cleaned_data
        return [
            Share(each, data[f"{each.pk}-tmnsr_mw"] or ZERO, data[f"{each.pk}-tmor_mw"] or ZERO)
            for each in self._resources
        ]


class TradeForm(forms.Form):
    is_selling = forms.TypedChoiceField(
        label="You",
        choices={"sell": "Sell: hand over an obligation", "buy": "Buy: take on an obligation"},
        coerce=lambda side: side == "sell",
    )
    counterparty = forms.CharField(max_length=20, help_text="Its participant code.")
    zone: forms.Field = forms.ModelChoiceField(None, required=False, empty_label=REST_OF_SYSTEM)
    product = forms.TypedChoiceField(choices=PRODUCT_CHOICES, coerce=Product)
    mw = megawatts("MW")
    first_date = DayField(label="First day")
    last_date = DayField(label="Last day")

    def __init__(self, data: Any, market: Market, day: date) -> None:
        super().__init__(data, initial={"first_date": day, "last_date": day})
        self.fields["zone"].queryset = market.reserve_zones.all()  # type: ignore[attr-defined]


class FuelIndexForm(forms.Form):
    operating_date = DayField(label="Operating day")
    price_per_mmbtu = NumberField(label="Fuel index ($/MMBtu)", decimal_places=6)


class ActivationForm(forms.Form):
    resource: forms.Field = forms.ModelChoiceField(None)
    start = forms.TypedChoiceField(label="Hour ending", coerce=forms.DateTimeField().clean)
    called_mw = megawatts("Called (MW)", help_text="0 cancels what was recorded for the hour.")
    produced_mw = megawatts("Produced (MW)", help_text="In answer to the call.")

    def __init__(self, data: Any, market: Market, day: date, resource_ids: Sequence[int]) -> None:
        super().__init__(data)
        fields: dict[str, Any] = self.fields
        fields["resource"].queryset = market.resources.filter(pk__in=resource_ids)
        fields["start"].choices = [
            (start.isoformat(), formats.hour_ending(start)) for start in delivery_hours(day, market.zone)
        ]
