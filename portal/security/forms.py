from django import forms

from core.models import Role


class RequiredRolesForm(forms.Form):
    roles = forms.MultipleChoiceField(
        label="Roles that must have one",
        choices=Role.choices,
        widget=forms.CheckboxSelectMultiple,
        required=False,
    )
