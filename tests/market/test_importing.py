import pytest

from core.files import read
from market.queries.requirements import requirements_on
from market.services.importing import import_requirements, import_system_data
from rules.errors import InvalidInput
from tests.world import DAY, HOURS


def test_a_requirement_with_no_service_column_keeps_the_hours_service_requirement(world):
    world.open_day(need=(120, 1200))
    document = read(b"date,hour_ending,capacity_mw\n2026-05-01,1,80\n")

    import_requirements(world.actor("staff"), world.market, document, now=world.now)

    requirement = requirements_on(world.market, DAY)[HOURS[0]]
    assert (requirement.capacity_mw, requirement.service_mw) == (80, 1200)


def test_half_a_regulation_price_is_refused_and_never_dropped(world):
    document = read(b"date,hour_ending,capacity_price,service_price\n2026-04-01,1,20,0.5\n2026-04-01,2,20,\n")

    with pytest.raises(InvalidInput) as refused:
        import_system_data(world.actor("staff"), world.market, document, now=world.now)

    assert [(each.row, each.field) for each in refused.value.problems] == [(3, "service_price")]
