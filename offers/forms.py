from django import forms

from core.web.forms import NumberField
from rules.offers import OFFER_FIELDS, OfferTerms


class DailyOfferForm(forms.Form):
    etag = forms.CharField(widget=forms.HiddenInput)
    available = forms.BooleanField(label="Available for regulation", required=False)
    arr_mw_per_min = NumberField(label="Automatic response rate, ARR (MW/min)")
    low_limit_mw = NumberField(label="Low limit (MW)")
    high_limit_mw = NumberField(label="High limit (MW)")
    capacity_price = NumberField(label="Capacity price ($/MW)", help_text="All costs but the ITO.")
    ito_price = NumberField(label="Inter-temporal opportunity cost, ITO ($/MW)")
    service_price = NumberField(label="Service price ($/MW)", help_text="For each MW of instructed movement.")

    @property
    def terms(self) -> OfferTerms:
        return OfferTerms(**{field: self.cleaned_data[field] for field in OFFER_FIELDS})
