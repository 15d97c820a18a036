"""What participants type for the real-time dispatch: their units and their bids."""

from collections.abc import Iterable, Mapping
from datetime import date, datetime
from typing import Any

from django import forms

from core import formats
from core.forms.rows import RowsField
from core.models import Market, Resource
from core.web.forms import NumberField
from market.forms.fields import HoursForm
from reserves.forms.fields import megawatts, name_field, one_of
from reserves.models.network import REST_OF_SYSTEM


class UnitForm(forms.Form):
    response_rates = RowsField(
        {"up_to_mw": megawatts("up to MW"), "mw_per_min": megawatts("MW/min")},
        lines=4,
        help_text="One range to a line, in rising order: the MW that it reaches up to, and the rate in "
        "MW/min. For example, “150, 3” and then “400, 8”. Demand’s output is below 0.",
    )
    claimed_10_mw = megawatts(
        "Claimed 10-minute capability (MW)", initial=0, help_text="What it can give from off line."
    )
    claimed_30_mw = megawatts(
        "Claimed 30-minute capability (MW)", initial=0, help_text="It includes the 10-minute claim."
    )

    def __init__(self, data: Any, market: Market, **options: Any) -> None:
        super().__init__(data, **options)
        place = _bus_field(market) or {"zone": one_of("Zone", market.reserve_zones.all(), REST_OF_SYSTEM)}
        self.fields = place | self.fields


class DemandBidForm(forms.Form):
    steps = RowsField(
        {"up_to_mw": megawatts("up to MW"), "price": NumberField(label="price", decimal_places=2)},
        lines=4,
        help_text="One step to a line: the MW consumed up to, and the most that you pay for them in $/MWh. "
        "For example, “10, 80” and then “30, 30”.",
    )
    minimum_mw = megawatts("Minimum consumption (MW)", initial=0)

    def __init__(self, data: Any, resources: Iterable[Resource], hours: Iterable[datetime]) -> None:
        super().__init__(data)
        choices = [(start.isoformat(), f"{formats.hour_ending(start)} only") for start in hours]
        start = forms.TypedChoiceField(
            label="For",
            choices=[("", "This day, and the days after it"), *choices],
            coerce=datetime.fromisoformat,
            empty_value=None,
            required=False,
        )
        self.fields = {"resource": one_of("Resource", resources), "start": start, **self.fields}


class BidForm(HoursForm):
    """The same terms for a run of hours. `whose` holds the fields that say who bids."""

    def __init__(
        self, data: Any, market: Market, day: date, opens: datetime, whose: dict[str, forms.Field]
    ) -> None:
        super().__init__(data, market, day)
        self.initial["first"] = opens.isoformat()
        self.fields = whose | _bus_field(market) | self.fields


class BlockForm(BidForm):
    reduction_mw = megawatts("Reduction (MW)")
    price = NumberField(
        label="Price ($/MWh)", decimal_places=2, help_text="The least for which you cut load."
    )


class TransactionForm(BidForm):
    name = name_field("Name", help_text="It replaces your transaction of the same name in these hours.")
    scheduled_mw = megawatts("Scheduled MW", help_text="An import, or below 0 an export.")
    flexible_mw = megawatts(
        "Flexible range (± MW)", initial=0, help_text="It sets the price when it is marginal within this."
    )
    price = NumberField(label="Price ($/MWh)", decimal_places=2)
    field_order = ["name"]


class WithdrawalForm(forms.Form):
    chosen = forms.MultipleChoiceField(
        label="Blocks and transactions",
        widget=forms.SelectMultiple({"size": 12}),
        help_text="Hold Shift or Ctrl to choose several.",
    )

    def __init__(self, data: Any, standing: Mapping[str, Any]) -> None:
        super().__init__(data)
        field: Any = self.fields["chosen"]
        by_name = sorted(standing.items(), key=lambda item: str(item[1]))
        field.choices = [(key, f"{bid}, {formats.hour_ending(bid.start)}") for key, bid in by_name]


def _bus_field(market: Market) -> dict[str, forms.Field]:
    return {"bus": one_of("Bus", market.buses.all())} if market.buses.exists() else {}
