"""A page that is one form, which one service saves."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect

from core.web.forms import refusals_on
from core.web.pages import render_page
from core.web.request import PortalRequest, actor_of


@dataclass(frozen=True)
class FormPage:
    """`done` is said once it is saved. `next_url` is handed what was saved, and defaults to `back_url`."""

    title: str
    button: str
    done: str
    back_url: str
    about: str = ""
    next_url: Callable[[Any], str] | None = None
    template: str = "core/form_page.html"

    def respond(
        self, request: PortalRequest, form: forms.BaseForm, save: Callable[..., Any], **context: Any
    ) -> HttpResponse:
        """`save` is handed the form's values as keywords."""
        if form.is_valid():
            with refusals_on(form):
                saved = save(**form.cleaned_data)
                messages.success(request, self.done)
                return redirect(self.next_url(saved) if self.next_url else self.back_url)
        return render_page(request, self.template, {"form_page": self, "form": form, **context})


def bound(
    request: PortalRequest, service: Callable[..., Any], *arguments: Any, **options: Any
) -> Callable[..., Any]:
    """A service with the request's actor and time filled in."""
    return partial(service, actor_of(request), *arguments, now=request.now, **options)
