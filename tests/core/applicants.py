"""Registrations at each stage of their way to approval."""

from decimal import Decimal

from core.services import registration

STAFF_ITEMS = [
    "control_area",
    "technical_requirements",
    "telemetry",
    "follows_setpoints",
    "responsiveness_test",
]
FLYWHEEL = {
    "name": "Spindle",
    "type": "atrr",
    "floor_mw": Decimal(-1),
    "ceiling_mw": Decimal(2),
    "registered_arr_mw_per_min": Decimal(10),
}


def applicant(world, **details):
    """The rules' third example of capacity, 1.5 MW, registered by our administrator."""
    actor = world.actor("administrator")
    return registration.register(actor, world.market, world.ours, now=world.now, **FLYWHEEL | details)


def eligible(world, **details):
    resource = applicant(world, **details)
    registration.attest(world.actor("staff"), resource, dict.fromkeys(STAFF_ITEMS, True), now=world.now)
    return resource


def rejected(world):
    return registration.reject(world.actor("staff"), applicant(world), comment="No meter.", now=world.now)


def codes(caught):
    return [(problem.code, problem.field) for problem in caught.value.problems]
