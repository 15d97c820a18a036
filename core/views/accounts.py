from django.db.models import Count, Q, QuerySet
from django.http import HttpResponse
from django.urls import reverse
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_safe

from core.forms import SearchForm
from core.forms.accounts import NewUserForm, ParticipantForm, PasswordForm, UserForm
from core.models import Participant, Permission, Role, User
from core.scoping import visible_to
from core.services import accounts
from core.services.managers import MANAGERS
from core.web import tables
from core.web.form_page import FormPage, bound
from core.web.pages import chosen_id, find, render_page, requires
from core.web.request import PortalRequest, posted


@require_safe
@requires(*MANAGERS)
def user_list(request: PortalRequest) -> HttpResponse:
    form, rows = SearchForm(request.GET), visible_to(request.user, User.objects.all())
    if form.is_valid():
        text = form.cleaned_data["search"]
        rows = rows.filter(Q(username__icontains=text) | Q(participant__name__icontains=text))
    context = {"form": form, "users": _users(rows, "No user matches.")}
    return render_page(request, "core/accounts/users.html", context)


@sensitive_post_parameters("password")
@requires(*MANAGERS)
def add_user(request: PortalRequest) -> HttpResponse:
    participant_id = chosen_id(request, "participant")
    initial = {"participant": participant_id, "role": Role.ADMINISTRATOR} if participant_id else {}
    form = NewUserForm(posted(request), request.user, initial=initial)
    about = "Give them the password yourself. They can change it once they have signed in."
    page = FormPage("Add a user", "Add the user", "The user can now sign in.", reverse("users"), about)
    return page.respond(
        request, form, bound(request, accounts.create_user, participant=request.user.participant)
    )


@requires(*MANAGERS)
def edit_user(request: PortalRequest, pk: int) -> HttpResponse:
    user = find(request, User.objects.all(), pk=pk)
    page = FormPage(
        user.username,
        "Save",
        f"{user} is saved.",
        reverse("users"),
        about="A new role revokes the user's API tokens. Switching off also signs the user out.",
        # Somebody who has just stepped down can no longer open the list.
        next_url=lambda saved: reverse("home" if saved == request.user else "users"),
        template="core/accounts/user.html",
    )
    form = UserForm(posted(request), user)
    return page.respond(request, form, bound(request, accounts.change_user, user), account=user)


@sensitive_post_parameters("password")
@requires(*MANAGERS)
def set_password(request: PortalRequest, pk: int) -> HttpResponse:
    user = find(request, User.objects.all(), pk=pk)
    about = "This signs the user out everywhere. Their API tokens go on working until you revoke them."
    page = FormPage(
        f"New password for {user}", "Set the password", "The password is set.", user.get_absolute_url(), about
    )
    return page.respond(request, PasswordForm(posted(request)), bound(request, accounts.set_password, user))


@require_safe
@requires(Permission.OPERATE)
def participant_list(request: PortalRequest) -> HttpResponse:
    rows = Participant.objects.order_by("name").annotate(
        user_count=Count("users", filter=Q(users__is_active=True), distinct=True),
        resource_count=Count("resources", filter=Q(resources__market=request.market), distinct=True),
    )
    columns = [
        tables.prose("Participant", "name", link=tables.own_page),
        tables.text("Code", "code"),
        tables.number("Users", "user_count"),
        tables.number("Resources in this market", "resource_count"),
    ]
    table = tables.Table("participants", columns, rows, "No participant yet. Add the first.", page_size=100)
    return render_page(request, "core/accounts/participants.html", {"participants": table})


@requires(Permission.OPERATE)
def add_participant(request: PortalRequest) -> HttpResponse:
    page = FormPage(
        "Add a participant",
        "Add the participant",
        "The participant is added. Give it an administrator, who can then do the rest.",
        reverse("participants"),
        about="A company that offers or owns resources, or serves load, in any of the markets.",
        next_url=tables.own_page,
    )
    return page.respond(
        request, ParticipantForm(posted(request)), bound(request, accounts.create_participant)
    )


@requires(Permission.OPERATE)
def edit_participant(request: PortalRequest, pk: int) -> HttpResponse:
    participant = find(request, Participant.objects.all(), pk=pk)
    form = ParticipantForm(posted(request), initial={"name": participant.name, "code": participant.code})
    page = FormPage(
        participant.name,
        "Save",
        "The participant is saved.",
        reverse("participants"),
        template="core/accounts/participant.html",
    )
    users = _users(participant.users.all(), "Nobody can sign in for it yet. Add an administrator.")
    save = bound(request, accounts.change_participant, participant)
    return page.respond(request, form, save, participant=participant, users=users)


def _users(rows: QuerySet[User], empty: str) -> tables.Table:
    columns = [
        tables.text("User", "username", link=tables.own_page),
        tables.text("Role", "get_role_display"),
        tables.text("Participant", "participant"),
        tables.text("Email", lambda user: user.email or None),
        tables.text(
            "Switched",
            lambda user: "On" if user.is_active else "Off",
            tone=lambda user: "good" if user.is_active else "quiet",
        ),
        tables.moment("Last signed in", "last_login"),
    ]
    return tables.Table("users", columns, rows.select_related("participant"), empty)
