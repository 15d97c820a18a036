from django.contrib import messages
from django.db.models import Q
from django.http import HttpResponse
from django.shortcuts import redirect
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from core.forms.accounts import TokenForm
from core.queries import tokens_seen_by
from core.services import tokens
from core.web.forms import refusals_on
from core.web.pages import find, refusals_as_messages, render_page
from core.web.request import PortalRequest, actor_of, posted
from rules.operating_day import DAY, day_start


@never_cache
def token_list(request: PortalRequest) -> HttpResponse:
    form, secret = TokenForm(posted(request), request.user), None
    if form.is_valid():
        typed = form.cleaned_data
        with refusals_on(form):
            _, secret = tokens.create_token(
                actor_of(request),
                typed.get("user") or request.user,
                name=typed["name"],
                expires_at=typed["last_date"] and day_start(typed["last_date"] + DAY, request.market.zone),
                is_read_only=typed["is_read_only"],
                now=request.now,
            )
            form = TokenForm(None, request.user)
    unexpired = Q(expires_at=None) | Q(expires_at__gt=request.now)
    working = tokens_seen_by(request.user).filter(unexpired, revoked_at=None)
    return render_page(
        request, "core/accounts/tokens.html", {"form": form, "secret": secret, "tokens": working}
    )


@require_POST
def revoke_token(request: PortalRequest, pk: int) -> HttpResponse:
    token = find(request, tokens_seen_by(request.user), pk=pk)
    with refusals_as_messages(request):
        tokens.revoke_token(actor_of(request), token, now=request.now)
        messages.success(request, f"The token “{token}” no longer works.")
    return redirect("tokens")
