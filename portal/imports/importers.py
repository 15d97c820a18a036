"""Which app saves each kind of file, and who may import it."""

from dataclasses import dataclass, replace
from datetime import datetime
from typing import Protocol

from django.db import transaction

from audits.services.importing import import_telemetry
from core.actor import Actor
from core.files import Document, Kind
from core.models import Market, Permission
from core.services import changes
from market.services.importing import import_requirements, import_schedule, import_system_data
from market.services.signals import import_signal
from offers.services.importing import import_energy_offers, import_offers, offer_kinds
from rules.errors import InvalidInput, NotAllowed
from rules.rulebooks import get_rulebook
from rules.signals import signal_named_in
from settlement.services.importing import import_loads, import_payments


class Save(Protocol):
    def __call__(self, actor: Actor, market: Market, document: Document, *, now: datetime) -> str:
        """Save a document through its app's services, and say in a sentence what was saved."""


@dataclass(frozen=True)
class Importer:
    title: str
    save: Save
    permissions: tuple[Permission, ...]
    about: str


_STAFF, _TRADERS = (Permission.OPERATE,), (Permission.TRADE,)

IMPORTERS = {
    Kind.OFFERS: Importer(
        "Regulation offers", import_offers, _TRADERS, "Daily offers, and hours that differ from them."
    ),
    Kind.LEGACY_OFFERS: Importer(
        "Single-price offers", import_offers, _TRADERS, "A daily price, and hourly status and limits."
    ),
    Kind.PJM_OFFERS: Importer(
        "RegA and RegD offers", import_offers, _TRADERS, "A signal and MW, with prices or a self-schedule."
    ),
    Kind.ENERGY_OFFERS: Importer(
        "Energy offers",
        import_energy_offers,
        _TRADERS + _STAFF,
        "The energy curves from which opportunity costs are worked out.",
    ),
    Kind.TELEMETRY: Importer(
        "Telemetry",
        import_telemetry,
        _TRADERS + _STAFF,
        "Setpoint and output, best every 4 seconds. A plant historian's export can keep its own headings.",
    ),
    Kind.REQUIREMENTS: Importer(
        "Hourly requirements", import_requirements, _STAFF, "Hours that depart from the schedule."
    ),
    Kind.REQUIREMENT_SCHEDULE: Importer(
        "Requirement schedule",
        import_schedule,
        _STAFF,
        "Every month, day type and hour, or ISO New England's workbook. It becomes a draft to publish.",
    ),
    Kind.SYSTEM_DATA: Importer(
        "Prices and system load",
        import_system_data,
        _STAFF,
        "Energy prices, regulation prices and load, or a published report of them.",
    ),
    Kind.SIGNAL: Importer(
        "RegA or RegD signal",
        import_signal,
        _STAFF,
        "From −1 to 1, best every 2 seconds. It gives hourly mileage.",
    ),
    Kind.LOAD_OBLIGATIONS: Importer(
        "Load obligations", import_loads, _STAFF, "Each participant's real-time load, by hour."
    ),
    Kind.PAYMENTS: Importer(
        "Payments",
        import_payments,
        _TRADERS + _STAFF,
        "What a real market paid each resource, by hour or interval, to compare with its statements here.",
    ),
}


def importers_for(actor: Actor, market: Market) -> dict[Kind, Importer]:
    """What the actor may import, and the market has a use for."""
    unsuited = {kind for kind, each in IMPORTERS.items() if each.save is import_offers}
    unsuited -= {offer_kinds(market)[0]}
    if not get_rulebook(market.rulebook).usual_mileages:
        unsuited.add(Kind.SIGNAL)
    return {
        kind: each
        for kind, each in IMPORTERS.items()
        if kind not in unsuited and any(map(actor.can, each.permissions))
    }


def require_importable(actor: Actor, market: Market, kind: Kind) -> None:
    if kind not in IMPORTERS:
        message = f"This file holds {kind.label}, which the portal does not store. Choose another file."
        raise InvalidInput.because("not_importable", message)
    if not any(map(actor.can, IMPORTERS[kind].permissions)):
        allowed = importers_for(actor, market)
        who = "ISO staff" if IMPORTERS[kind].permissions == _STAFF else "a participant's traders"
        yours = ", ".join(each.title.lower() for each in allowed.values()) or "nothing"
        message = f"This file holds {kind.label}, which only {who} may import. You may import: {yours}."
        raise NotAllowed.because("not_allowed", message)


@transaction.atomic
def import_document(
    actor: Actor, market: Market, document: Document, *, name: str, resource: str = "", now: datetime
) -> str:
    """Save all of a document or none of it. `resource` names the owner of telemetry that names none."""
    require_importable(actor, market, document.kind)
    if resource and "" in document.telemetry:
        document = replace(document, telemetry={resource: document.telemetry[""]})
    if (signal := document.recorded_signal) and signal.name is None:
        document = replace(document, recorded_signal=replace(signal, name=signal_named_in(name)))
    summary = IMPORTERS[document.kind].save(actor, market, document, now=now)
    participant_id = actor.user.participant_id if actor.user else None
    changes.record(actor, "file.imported", f"{name}: {summary}", participant_id=participant_id, now=now)
    return summary
