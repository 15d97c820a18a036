from datetime import date, datetime
from typing import Any

from django import forms

from core import formats
from core.models import Market
from market.forms.fields import NumbersField, name_fields
from market.models.series import LONGEST_REASON
from market.wording import words_of
from rules.operating_day import hours_of

_PRICE_HELP = "One value for the hour, or its twelve five-minute values. Leave it blank to keep it."


class CorrectionForm(forms.Form):
    start = forms.TypedChoiceField(label="Hour ending", coerce=datetime.fromisoformat)
    capacity_prices = NumbersField(6, required=False, help_text=_PRICE_HELP)
    service_prices = NumbersField(6, required=False, help_text=_PRICE_HELP)
    reason = forms.CharField(max_length=LONGEST_REASON, help_text="It is public, so name no participant.")

    def __init__(self, data: Any, market: Market, day: date) -> None:
        super().__init__(data)
        words = words_of(market)
        name_fields(self, {"capacity_prices": words.capacity_price, "service_prices": words.service_price})
        hours = [(start.isoformat(), formats.hour_ending(start)) for start in hours_of(day, market.zone)]
        field: Any = self.fields["start"]
        field.choices = [("", ""), *hours]
