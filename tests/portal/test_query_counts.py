"""How many queries each page, API read and periodic task makes. `query_counts.json` has the most allowed."""

import json
from pathlib import Path

import pytest
from django.core.cache import cache
from django.db import connection, transaction

from benchmarks.fleet import Fleet
from benchmarks.history import copy_back, recording
from benchmarks.side_series import add_side_series
from benchmarks.visits import visits
from settlement.models import Line
from tests.world import DAY, HOURS, NOW

PINNED = json.loads(Path(__file__).with_name("query_counts.json").read_text())


def queries_of(visit):
    statements = []

    def note(execute, sql, *arguments):
        statements.append(sql)
        return execute(sql, *arguments)

    with connection.execute_wrapper(note):
        visit.go()
    return len(statements)


def counts_with(clock, resources, days):
    clock.move_to(NOW, tick=False)
    cache.clear()
    with transaction.atomic():
        world = Fleet(clock, resources, days)
        with recording(days) as ids:
            world.live_through_day()
        listed = visits(world)
        with recording(days) as side_ids:
            add_side_series(world, HOURS)
        copy_back(ids, range(1, days))
        copy_back(side_ids, range(1, days))
        connection.check_constraints()
        settled = set(Line.objects.values_list("statement__operating_date", flat=True))
        assert (len(settled), max(settled), world.market.resources.count() >= resources) == (days, DAY, True)
        counts = {visit.name: queries_of(visit) for visit in listed}
        transaction.set_rollback(True)
    return counts


@pytest.mark.once
def test_no_read_makes_more_queries_than_pinned_or_more_for_a_larger_market(db, clock, tmp_path):
    small, large = counts_with(clock, resources=5, days=2), counts_with(clock, resources=9, days=5)
    found = tmp_path / "query_counts.json"
    found.write_text(json.dumps(small, indent=2, sort_keys=True) + "\n")

    assert len(small) > 200
    assert {name: (small[name], large[name]) for name in small if large[name] > small[name]} == {}
    assert {name: count for name, count in small.items() if count > PINNED.get(name, -1)} == {}, (
        f"If these are meant, copy {found} over the pinned file."
    )
