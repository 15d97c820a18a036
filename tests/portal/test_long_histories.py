"""The quick ways to read and store a long history, against slow and plain ones."""

from collections import Counter
from decimal import Decimal
from importlib import import_module
from random import Random

from django.apps import apps
from django.conf import settings
from django.contrib.auth.models import AnonymousUser
from django.core import serializers
from django.http import QueryDict
from hypothesis import given
from hypothesis import strategies as st

from audits.models.carries import pack_carry, unpack_carry
from audits.queries.qualification import evidence_for
from core.api.base import ReadRoutes
from core.audience import LEAD_PARTICIPANT
from core.scoping import history_visible_to, visible_to
from core.web import tables
from rules.scoring import Carry
from rules.track_record import TrackRecord

LEVELS = st.floats(allow_nan=False)
PEAKS = st.lists(st.tuples(st.integers(1, 900), LEVELS), max_size=40)


@given(st.integers(0, 900), st.integers(0, 900), LEVELS, LEVELS, PEAKS, PEAKS)
def test_a_packed_carry_comes_back_exactly(off, grace, perfect_mw, slow_mw, highs, lows):
    sides = [tuple(peak[part] for peak in peaks) for peaks in (highs, lows) for part in (0, 1)]
    carry = Carry(off, grace, perfect_mw, slow_mw, *sides)

    assert unpack_carry(pack_carry(carry)) == carry


def test_carries_survive_a_dump_of_the_data(settled):
    scores = list(settled.battery.scores.order_by("start")[:2])
    loaded = [each.object for each in serializers.deserialize("json", serializers.serialize("json", scores))]

    assert [each.carry_in for each in loaded] == [None, scores[0].carry_out]
    assert scores[0].carry_out.highs_mw


def test_a_record_summed_in_the_database_equals_the_sum_of_its_hours(settled):
    random, scores = Random(1), list(settled.generator.scores.exclude(telemetry=None))
    for score in scores:
        score.seconds = random.choice([4, 1800, 3600, 3600])
        score.performing_seconds = random.choice([0, score.seconds])
        score.score = Decimal(random.randrange(10**6)).scaleb(-6)
        score.mileage_mw = Decimal(random.randrange(10**8)).scaleb(-3)
        score.arr_mw_per_min = Decimal(random.choice(["3.3", "10", "40"]))
        score.save()

    assert len(scores) == 24
    assert evidence_for(settled.generator, settled.now).record == TrackRecord.of(scores)


def kinds_of(base):
    return [each for kind in base.__subclasses__() for each in (kind, *kinds_of(kind))]


def test_every_api_list_in_order_of_time_has_an_index_to_read_it_by():
    import_module(settings.ROOT_URLCONF)
    lists = [kind for kind in kinds_of(ReadRoutes) if kind.queryset is not None]
    models = {kind.queryset.model for kind in lists if kind.ordering == ("-start", "-id")}

    assert len(models) > 10
    assert [each for each in models if ["start"] not in [index.fields for index in each._meta.indexes]] == []


def test_a_history_shows_each_reader_what_any_other_read_would(settled):
    models = [each for each in apps.get_models() if getattr(each, "audience", None) == LEAD_PARTICIPANT]
    counts = Counter()
    for name, user in (*settled.users.items(), ("anonymous", AnonymousUser())):
        for rows in (model.objects.all() for model in models):
            shown = set(history_visible_to(user, rows))
            assert shown == set(visible_to(user, rows))
            counts[name] += len(shown)

    assert counts["staff"] == counts["trader"] + counts["rival"]
    assert counts["trader"] > counts["rival"] > counts["anonymous"] == 0


def test_a_page_of_costly_rows_works_out_its_own_and_an_export_has_them_all():
    worked = []

    def squares(numbers):
        worked.extend(numbers)
        return [number**2 for number in numbers]

    table = tables.Table("squares", [tables.text("Square", str)], tables.Lazy(range(7), squares), page_size=2)
    page = table.page(QueryDict("squares-page=2"))

    # One row more tells whether there is a next page.
    assert (worked, [row[0].text for row in page.rows], bool(page.next_url)) == ([2, 3, 4], ["4", "9"], True)
    assert [row[0].text for row in table.all_cells()] == ["0", "1", "4", "9", "16", "25", "36"]
