from django import forms


class ReviewForm(forms.Form):
    reason = forms.CharField(label="Reason to exclude", max_length=300, required=False)
