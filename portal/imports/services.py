from dataclasses import replace
from datetime import datetime
from typing import Protocol

from django.core.files.uploadedfile import UploadedFile
from django.db import transaction

from audits.services.importing import import_telemetry
from core.actor import Actor
from core.files import Document, Kind
from core.models import Job, Market, Permission
from core.services import changes, jobs
from market.services.importing import import_requirements, import_schedule, import_system_data
from offers.services.importing import import_offers
from portal.imports.models import Upload
from rules.errors import InvalidInput
from settlement.services.importing import import_loads

IMPORT_UPLOAD = "portal.imports.tasks.import_upload"


class Importer(Protocol):
    def __call__(self, actor: Actor, market: Market, document: Document, *, now: datetime) -> str:
        """Save a document through its app's services, and say in a sentence what was saved."""


IMPORTERS: dict[Kind, Importer] = {
    Kind.OFFERS: import_offers,
    Kind.REQUIREMENTS: import_requirements,
    Kind.REQUIREMENT_SCHEDULE: import_schedule,
    Kind.SYSTEM_DATA: import_system_data,
    Kind.TELEMETRY: import_telemetry,
    Kind.LOAD_OBLIGATIONS: import_loads,
}


@transaction.atomic
def request_import(
    actor: Actor, market: Market, file: UploadedFile, *, resource: str = "", now: datetime
) -> Job:
    actor.require(Permission.TRADE, Permission.OPERATE)
    upload = Upload.objects.create(
        market=market, user=actor.user, name=str(file), content=file.read(), uploaded_at=now
    )
    title = f"Import {upload}"
    return jobs.enqueue(
        actor, market, IMPORT_UPLOAD, title=title, now=now, upload_id=upload.pk, resource=resource
    )


@transaction.atomic
def import_document(
    actor: Actor, market: Market, document: Document, *, name: str, resource: str = "", now: datetime
) -> str:
    """Save all of a document or none of it. `resource` names the owner of telemetry that names none."""
    if document.kind not in IMPORTERS:
        message = f"This file holds {document.kind.label}, which the portal does not store."
        raise InvalidInput.because("not_importable", message)
    if resource and "" in document.telemetry:
        document = replace(document, telemetry={resource: document.telemetry[""]})
    summary = IMPORTERS[document.kind](actor, market, document, now=now)
    participant_id = actor.user.participant_id if actor.user else None
    changes.record(actor, "file.imported", f"{name}: {summary}", participant_id=participant_id, now=now)
    return summary
