from django import forms

from core.web.forms import DayField


class SettleForm(forms.Form):
    operating_date = DayField(label="Operating day")
