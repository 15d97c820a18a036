from tests.access import OPERATOR, OWNERS, SIGNED_IN, STAFF, get, post
from tests.world import DAY


def statement(world):
    return [world.statement.pk]


def settlement(world):
    return [world.settlement.pk]


ACCESS = [
    get("statements", SIGNED_IN),
    get("statement", OWNERS, statement),
    get("statement-pdf", OWNERS, statement),
    get("statement-line", OWNERS, lambda world: [world.statement.lines.first().pk]),
    get("settlements", OPERATOR),
    post("settlements", STAFF, data=lambda world: {"operating_date": DAY}),
    get("settlement", OPERATOR, settlement),
    get("api:statement-list", SIGNED_IN),
    get("api:statement-detail", OWNERS, statement),
    get("api:statement-pdf", OWNERS, statement),
    get("api:settlement-list", SIGNED_IN),
    post("api:settlement-list", STAFF, data=lambda world: {"operating_date": DAY}),
    get("api:settlement-detail", OPERATOR, settlement),
]
