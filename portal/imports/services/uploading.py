"""What an uploader can do: send a file, have it read another way, confirm it or discard it."""

from datetime import datetime, timedelta
from functools import partial

import msgspec
from django.core.files.uploadedfile import UploadedFile
from django.db import transaction
from django.db.models import Sum

from core.actor import Actor
from core.files import ReadOptions, limits
from core.models import Job, Market, Permission
from core.services import jobs
from portal.imports.models import Upload, UploadPiece
from rules.errors import Conflict, InvalidInput, NotAllowed

PROCESS_UPLOAD = "portal.imports.tasks.process_upload"

KEPT_FOR = timedelta(days=1)
MOST_WAITING_BYTES = 5 * limits.MAX_BYTES
PIECE_BYTES = 2 * limits.MEGABYTE

Status = Upload.Status


def receive(
    actor: Actor,
    market: Market,
    file: UploadedFile,
    *,
    options: ReadOptions | None = None,
    resource: str = "",
    dry_run: bool = True,
    recall: bool = False,
    now: datetime,
) -> Upload:
    """Store a file, and queue a check of it or, without `dry_run`, its saving.

    With `recall`, the mapping of the user's last telemetry with the same headings replaces the options.
    """
    actor.require(Permission.TRADE, Permission.OPERATE)
    if actor.user is None:
        raise NotAllowed.because("not_allowed", "An upload belongs to a user. Use `regportal import`.")
    size_bytes = file.size or 0
    try:
        limits.check_limit(size_bytes, limits.MAX_BYTES, "bytes")
    except InvalidInput as refusal:
        raise InvalidInput.because("too_large", str(refusal), "file") from None
    clear_old(now=now)
    _check_room(actor, size_bytes)
    with transaction.atomic():
        upload = Upload.objects.create(
            market=market,
            user=actor.user,
            name=str(file),
            size_bytes=size_bytes,
            uploaded_at=now,
            stored_options=msgspec.to_builtins(options or ReadOptions(time_zone=market.time_zone)),
            resource=resource,
        )
        for content in iter(partial(file.read, PIECE_BYTES), b""):
            UploadPiece.objects.create(upload=upload, content=content)
        return _queue(actor, upload, Status.CHECKING if dry_run else Status.SAVING, now, recall=recall)


@transaction.atomic
def check_again(
    actor: Actor, upload: Upload, *, options: ReadOptions, resource: str = "", now: datetime
) -> Upload:
    upload = _claim(actor, upload, Status.READY, Status.REFUSED)
    upload.stored_options, upload.resource = msgspec.to_builtins(options), resource
    upload.is_remembered = False
    return _queue(actor, upload, Status.CHECKING, now)


@transaction.atomic
def confirm(actor: Actor, upload: Upload, *, now: datetime) -> Upload:
    """Queue the saving of a file that passed its check. Every rule is applied again as it is saved."""
    return _queue(actor, _claim(actor, upload, Status.READY), Status.SAVING, now)


@transaction.atomic
def discard(actor: Actor, upload: Upload) -> None:
    upload = _claim(actor, upload, Status.CHECKING, Status.READY, Status.REFUSED)
    upload.pieces.all().delete()
    upload.stage, upload.stored_review, upload.message = Status.DISCARDED, {}, ""
    upload.save()


def clear_old(*, now: datetime) -> None:
    """Remove the uploads of more than a day ago. The change log keeps the record of those that were saved."""
    old = Upload.objects.filter(uploaded_at__lte=now - KEPT_FOR)
    old.exclude(job__status__in=[Job.Status.QUEUED, Job.Status.RUNNING]).delete()


def _check_room(actor: Actor, size_bytes: int) -> None:
    waiting = Upload.objects.filter(user=actor.user).exclude(stage__in=Upload.CLOSED)
    if waiting.aggregate(size=Sum("size_bytes", default=0))["size"] + size_bytes > MOST_WAITING_BYTES:
        message = (
            f"Your unsaved uploads would pass {MOST_WAITING_BYTES // limits.MEGABYTE:,} MB. "
            "Save or discard some of them first."
        )
        raise Conflict.because("too_many_uploads", message, "file")


def _claim(actor: Actor, upload: Upload, *from_any_of: Status) -> Upload:
    """Lock an upload for a step by its uploader. Nobody else's will do: who saves decides what counts."""
    actor.require(Permission.TRADE, Permission.OPERATE)
    if actor.user != upload.user:
        raise NotAllowed.because("not_allowed", "Only the user who uploaded a file may act on it.")
    upload = Upload.objects.select_for_update().get(pk=upload.pk)
    if upload.status not in from_any_of:
        raise Conflict.because("wrong_status", _NOT_NOW[upload.status])
    return upload


_NOT_NOW = {
    Status.CHECKING: "The file is still being checked. Wait for the result.",
    Status.REFUSED: "The file was refused. Change its options, or upload a corrected file.",
    Status.SAVING: "The file is already being saved.",
    Status.SAVED: "The file is already saved.",
    Status.DISCARDED: "The file was discarded. Upload it again.",
}


def _queue(actor: Actor, upload: Upload, stage: Status, now: datetime, recall: bool = False) -> Upload:
    # A job is seen by the uploader's colleagues, so its title leaves out the file's name.
    title = f"{'Save' if stage is Status.SAVING else 'Check'} upload {upload.pk}"
    upload.stage, upload.message = stage, ""
    upload.job = jobs.enqueue(
        actor, upload.market, PROCESS_UPLOAD, title=title, now=now, upload_id=upload.pk, recall=recall
    )
    upload.save()
    return upload
