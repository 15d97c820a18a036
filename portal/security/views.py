from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.urls import reverse

from core.models import Permission, User
from core.scoping import visible_to
from core.web import tables
from core.web.pages import find, refusals_as_messages, render_page, requires
from core.web.request import PortalRequest, actor_of, posted
from portal.security import queries, services
from portal.security.forms import RequiredRolesForm

_TONES = {"Set up": "good", "Required, not set up": "warning", "None": "quiet"}


@requires(Permission.OPERATE)
def second_factors(request: PortalRequest) -> HttpResponse:
    data = posted(request)
    form = RequiredRolesForm(data, initial={"roles": queries.required_roles()})
    if form.is_valid():
        services.require_second_factor(actor_of(request), form.cleaned_data["roles"], now=request.now)
        messages.success(request, "Saved. It applies from each user's next page.")
        return redirect("second-factors")
    columns = [
        tables.text("User", "username"),
        tables.text("Role", "get_role_display"),
        tables.text("Participant", "participant"),
        tables.text("Second factor", _state, tone=lambda user: _TONES[_state(user)]),
        tables.text(
            "If it is lost",
            lambda user: "Reset" if user.has_second_factor and user != request.user else None,
            link=lambda user: reverse("reset-second-factor", args=[user.pk]),
        ),
    ]
    users = visible_to(request.user, queries.users_with_second_factors()).filter(is_active=True)
    context = {"form": form, "users": tables.Table("users", columns, users)}
    return render_page(request, "security/second_factors.html", context)


@requires(Permission.OPERATE)
def reset_second_factor(request: PortalRequest, pk: int) -> HttpResponse:
    user = find(request, User.objects.all(), pk=pk)
    if request.method != "POST":
        return render_page(request, "security/reset.html", {"subject": user})
    with refusals_as_messages(request):
        services.reset_second_factor(actor_of(request), user, now=request.now)
        messages.success(
            request, f"{user} can now sign in with the password, and set up a new second factor."
        )
    return redirect("second-factors")


def _state(user: Any) -> str:
    if user.has_second_factor:
        return "Set up"
    return "Required, not set up" if user.is_required else "None"
