"""Reading an upload and saving it. A check does the very same, and then undoes the saving."""

import hashlib
import io
from collections.abc import Callable
from dataclasses import replace
from datetime import datetime
from typing import Any

import msgspec
from django.db import transaction

from core import files
from core.actor import Actor
from core.files.findings import MAX_PROBLEMS
from core.files.spec import squeezed
from portal.imports.importers import import_document, require_importable
from portal.imports.models import Mapping, Upload
from portal.imports.reviews import Review, contents_of
from rules.errors import Conflict, Problem, Refusal

Progress = Callable[[float, str], None]
Status = Upload.Status


def process(
    actor: Actor, upload: Upload, *, recall: bool, clock: Callable[[], datetime], progress: Progress
) -> None:
    """Take an upload from checking to ready, from saving to saved, or from either to refused.

    The clock is read once the file is, so that a slow file gains no time on a deadline.
    """
    is_trial = upload.stage == Status.CHECKING
    review = Review(top=upload.review.top)
    try:
        document = _read(actor, upload, review, recall, progress)
        review.contents = contents_of(document, upload.market.zone)
        progress(0.7, "Trying it out" if is_trial else "Saving")
        with transaction.atomic():
            _lock(upload)
            with transaction.atomic():
                upload.message = import_document(
                    actor, upload.market, document, name=upload.name, resource=upload.resource, now=clock()
                )
                transaction.set_rollback(is_trial)
            if not is_trial:
                upload.pieces.all().delete()
                _remember(upload, document.kind)
            _record(upload, Status.READY if is_trial else Status.SAVED, review)
    except Refusal as refusal:
        review.problems = _first_of(refusal.problems)
        with transaction.atomic():
            _lock(upload)
            _record(upload, Status.REFUSED, review)


def _read(actor: Actor, upload: Upload, review: Review, recall: bool, progress: Progress) -> files.Document:
    progress(0.05, "Reading")
    content = _content_of(upload)
    review.top = files.preview(content, upload.options, rows=5)
    upload.headings_key = upload.headings_key or _key_of(review.top.headings)
    if recall and _recall(upload):
        review.top = files.preview(content, upload.options, rows=5)
    if review.top.kind and review.top.is_complete:
        # Nobody should correct a file's rows only to learn that it is not theirs to import.
        require_importable(actor, upload.market, review.top.kind)
    document = files.read(content, upload.options, lambda share: progress(0.1 + 0.6 * share, "Reading"))
    require_importable(actor, upload.market, document.kind)
    return document


def _content_of(upload: Upload) -> bytes:
    """A piece at a time, so that the file is in memory only once."""
    whole = io.BytesIO()
    pieces = upload.pieces.order_by("id").values_list("content", flat=True)
    whole.writelines(pieces.iterator(chunk_size=1))
    return whole.getvalue()


def _lock(upload: Upload) -> None:
    """Hold the upload until the outcome is recorded, unless it was discarded or another attempt won."""
    if not Upload.objects.select_for_update().filter(pk=upload.pk, stage=upload.stage, job=upload.job_id):
        raise Conflict.because("wrong_status", "The upload has moved on since this job was asked for.")


def _record(upload: Upload, stage: Status, review: Review) -> None:
    upload.stage, upload.stored_review = stage, msgspec.to_builtins(review)
    upload.save()


def _first_of(problems: tuple[Problem, ...]) -> list[Problem]:
    """The reader cuts its own list short, with a closing note or two. An importer does not."""
    if len(problems) <= MAX_PROBLEMS + 2:
        return list(problems)
    more = Problem("more_problems", f"{len(problems) - MAX_PROBLEMS:,} more problems are not listed.")
    return [*problems[:MAX_PROBLEMS], more]


def _key_of(headings: list[str]) -> str:
    return hashlib.sha256(msgspec.json.encode(sorted(map(squeezed, headings)))).hexdigest()


def _recall(upload: Upload) -> bool:
    mappings = Mapping.objects.filter(user=upload.user, market=upload.market)
    if mapping := mappings.filter(headings_key=upload.headings_key).first():
        upload.stored_options, upload.is_remembered = mapping.stored_options, True
        upload.resource = upload.resource or mapping.resource
    return mapping is not None


def _remember(upload: Upload, kind: files.Kind) -> None:
    if kind is not files.Kind.TELEMETRY:
        return
    # Which autumn hour is meant is a fact about one file, not about its historian.
    options = replace(upload.options, repeated_hour=None)
    whose: dict[str, Any] = {
        "user": upload.user,
        "market": upload.market,
        "headings_key": upload.headings_key,
    }
    if upload.resource or options != files.ReadOptions(time_zone=upload.market.time_zone):
        values = {"stored_options": msgspec.to_builtins(options), "resource": upload.resource}
        Mapping.objects.update_or_create(values, **whose)
    else:
        Mapping.objects.filter(**whose).delete()
