from django import forms

from core.web.forms import DayField


class ComparisonForm(forms.Form):
    operating_date = DayField(label="Day", help_text="It needs offers, a requirement and energy prices.")
