from typing import Any

from django import forms
from django.contrib.auth.password_validation import password_validators_help_texts

from core.models import Participant, Permission, Role, User
from core.models.accounts import PARTICIPANT_ROLES
from core.web.forms import DayField

_OPERATOR_ROLES = [role for role in Role if role not in PARTICIPANT_ROLES]


def _password_field() -> forms.CharField:
    return forms.CharField(
        label="New password",
        max_length=200,
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "new-password"}),
        help_text=" ".join(password_validators_help_texts()),
    )


def _role_field(roles: list[Role]) -> forms.ChoiceField:
    return forms.ChoiceField(choices=[(role.value, role.label) for role in roles])


class ParticipantForm(forms.Form):
    name = forms.CharField(max_length=120)
    code = forms.SlugField(max_length=20, help_text="A short name, for files and documents.")


class NewUserForm(forms.Form):
    username = forms.CharField(max_length=150, widget=forms.TextInput({"autocomplete": "off"}))
    email = forms.EmailField(required=False, help_text="Notices are sent here.")
    participant = forms.ModelChoiceField(
        Participant.objects.all(), required=False, empty_label="None: ISO staff or the market monitor"
    )
    role = _role_field(list(Role))
    password = _password_field()

    def __init__(self, data: Any, manager: User, **options: Any) -> None:
        super().__init__(data, **options)
        if not manager.can(Permission.OPERATE):
            del self.fields["participant"]
            self.fields["role"] = _role_field(PARTICIPANT_ROLES)


class UserForm(forms.Form):
    email = forms.EmailField(required=False, help_text="Notices are sent here.")
    role = _role_field(PARTICIPANT_ROLES)
    is_active = forms.BooleanField(label="Switched on", required=False)

    def __init__(self, data: Any, user: User) -> None:
        super().__init__(data, initial={name: getattr(user, name) for name in self.base_fields})
        if user.participant_id is None:
            self.fields["role"] = _role_field(_OPERATOR_ROLES)


class PasswordForm(forms.Form):
    password = _password_field()


class TokenForm(forms.Form):
    name = forms.CharField(max_length=80, help_text="The tool that will use it.")
    last_date = DayField(label="Last day", required=False, help_text="Blank means that it never expires.")
    is_read_only = forms.BooleanField(label="Read-only", required=False)

    def __init__(self, data: Any, maker: User) -> None:
        super().__init__(data)
        if maker.can(Permission.MANAGE_PARTICIPANT):
            colleagues = User.objects.filter(participant=maker.participant_id, is_active=True)
            self.fields["user"] = forms.ModelChoiceField(
                colleagues.exclude(pk=maker.pk), label="Acts as", required=False, empty_label="You"
            )
            self.order_fields(["name", "user"])
