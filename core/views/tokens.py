from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from core.forms import TokenForm
from core.models import ApiToken
from core.services import accounts
from core.web.forms import refusals_on
from core.web.pages import find, refusals_as_messages, render_page
from core.web.request import PortalRequest, actor_of


@never_cache
def token_list(request: PortalRequest) -> HttpResponse:
    form = TokenForm(request.POST if request.method == "POST" else None)
    secret = None
    if form.is_valid():
        with refusals_on(form):
            _, secret = accounts.create_token(
                actor_of(request), request.user, now=request.now, **form.cleaned_data
            )
            form = TokenForm()
    context = {"form": form, "secret": secret, "tokens": request.user.api_tokens.filter(revoked_at=None)}
    return render_page(request, "core/token_list.html", context)


@require_POST
def revoke_token(request: PortalRequest, pk: int) -> HttpResponse:
    token = find(request, ApiToken.objects.all(), pk=pk)
    with refusals_as_messages(request):
        accounts.revoke_token(actor_of(request), token, now=request.now)
        messages.success(request, f"The token “{token}” no longer works.")
    return redirect("tokens")
