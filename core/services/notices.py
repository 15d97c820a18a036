"""Telling participants and staff what happened, in the portal and by email."""

import logging
from collections.abc import Iterable
from datetime import datetime, timedelta
from smtplib import SMTPDataError, SMTPRecipientsRefused

from django.conf import settings
from django.core.mail import send_mail

from core.actor import Actor
from core.models import Market, Notice, Permission, Role, User

logger = logging.getLogger(__name__)

# An event older than this is history, such as a back-filled month, and not worth an email.
EMAIL_WITHIN = timedelta(days=1)


def notify(
    market: Market, participant_id: int | None, *, key: str, subject: str, body: str, url: str, now: datetime
) -> None:
    """Tell a participant, or staff if there is none. An event with the same key is told only once."""
    details = {"participant_id": participant_id, "subject": subject, "body": body, "url": url}
    Notice.objects.get_or_create(key=key, defaults={"market": market, "created_at": now, **details})


def notify_each(unsaved: Iterable[Notice]) -> None:
    """The same for many participants at once."""
    Notice.objects.bulk_create(unsaved, ignore_conflicts=True)


def withdraw(*keys: str, now: datetime) -> None:
    """Take notices off the home page, because what they asked for has happened."""
    Notice.objects.filter(key__in=keys, dismissed_at=None).update(dismissed_at=now)


def dismiss(actor: Actor, notice: Notice, *, now: datetime) -> None:
    if notice.participant_id is None:
        actor.require(Permission.OPERATE)
    else:
        actor.require_for(notice.participant_id, Permission.TRADE)
    withdraw(notice.key, now=now)


def email_new_notices(*, now: datetime) -> None:
    """Send what has not been sent. If the mail server fails, the next call tries again."""
    unsent = Notice.objects.filter(emailed_at=None, dismissed_at=None, created_at__gte=now - EMAIL_WITHIN)
    for notice in unsent.select_related("market").order_by("id"):
        # Claiming it first keeps two schedulers from both sending it.
        if not unsent.filter(pk=notice.pk).update(emailed_at=now):
            continue
        try:
            _email(notice)
        except OSError as error:
            logger.warning("Notice %s could not be emailed: %s", notice.pk, error)
            Notice.objects.filter(pk=notice.pk).update(emailed_at=None)
            if not isinstance(error, SMTPRecipientsRefused | SMTPDataError):
                return  # The server itself is down, so the others would only wait for it in turn.


def _email(notice: Notice) -> None:
    users = User.objects.filter(is_active=True, participant=notice.participant_id)
    addresses = users.exclude(role=Role.MONITOR).exclude(email="").values_list("email", flat=True)
    subject = " ".join(f"[{notice.market}] {notice.subject}".split())  # A header is one line.
    send_mail(subject, f"{notice.body}\n\n{settings.PORTAL_URL}{notice.url}\n", None, list(addresses))
