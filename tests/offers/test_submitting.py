"""The one write path."""

from dataclasses import replace
from datetime import date, timedelta
from decimal import Decimal

import pytest
from django.db import transaction
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from core.models import Notice
from core.services.resources import limit_by_audit
from offers.changes import DailyAction, DayChange
from offers.copying import compare, copy_onto
from offers.models import OfferVersion, Submission
from offers.queries import offer_day, offer_of
from offers.review import dry_run
from offers.services.energy import submit_energy_offer
from offers.services.submitting import submit
from rules.errors import Conflict, InvalidInput, NotAllowed
from rules.operating_day import EASTERN, hours_by_label, hours_of
from tests.offers.samples import curve, edit
from tests.world import DAY, HOURS, terms


def may(number):
    return date(2026, 5, number)


def send(world, *changes):
    return submit(world.actor("trader"), changes, now=world.now)


def refusal(act, *args, **options):
    with pytest.raises(InvalidInput) as refused:
        act(*args, **options)
    return [(each.code, each.field) for each in refused.value.problems]


def test_a_daily_offer_carries_forward_until_it_is_cancelled_and_an_override_never_does(world):
    unit = world.generator
    send(
        world,
        DayChange(unit, may(1), terms(), edits={HOURS[17]: {"capacity_price": Decimal(30)}}),
        DayChange(unit, may(3), DailyAction.CANCEL),
    )

    evenings = [
        offer_day(unit, may(number)).terms_at(hours_of(may(number), EASTERN)[17]) for number in (1, 2, 3, 4)
    ]
    assert [(each.available, each.capacity_price) for each in evenings] == [
        (True, 30),
        (True, 12),
        (False, 0),
        (False, 0),
    ]

    withdrawn = send(world, DayChange(unit, may(3), DailyAction.CARRY)).versions.get()
    assert offer_day(unit, may(4)).daily == offer_of(withdrawn).daily == terms()


@settings(max_examples=10, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(
    st.lists(
        st.dictionaries(st.integers(1, 4), st.sampled_from([10, 20, "cancel", "carry"]), min_size=1),
        max_size=3,
    )
)
def test_any_run_of_daily_changes_leaves_each_day_with_the_latest_word_on_or_before_it(world, batches):
    said = {}
    with transaction.atomic():
        for batch in batches:
            said |= batch
            dailies = {
                n: terms(capacity_price=word) if isinstance(word, int) else DailyAction(word)
                for n, word in batch.items()
            }
            send(world, *(DayChange(world.generator, may(n), daily) for n, daily in dailies.items()))
        found = [offer_day(world.generator, may(n)).daily for n in range(1, 6)]
        transaction.set_rollback(True)

    expected, word = [], "cancel"
    for number in range(1, 6):
        word = word if said.get(number, "carry") == "carry" else said[number]
        expected.append(None if word == "cancel" else terms(capacity_price=word))
    assert found == expected


def test_a_dry_run_gives_the_differences_and_reach_of_a_change_and_saves_nothing(world):
    world.offer(world.generator)
    world.offer(world.generator, may(4))
    edits = {None: {"service_price": Decimal(1)}} | {
        start: {"ito_price": Decimal(5)} for start in [HOURS[7], *HOURS[16:20]]
    }

    review = dry_run(world.actor("trader"), [DayChange(world.generator, DAY, edits=edits)], now=world.now)

    assert [(each.hours, each.field, each.before, each.after) for each in review.differences] == [
        ("Daily offer", "service_price", "0.20", "1.00"),
        ("HE08, HE17–HE20", "ito_price", "0.00", "5.00"),
    ]
    assert review.carries == [
        "Millstream: the daily offer applies from Fri 1 May 2026 to Sun 3 May 2026, "
        "because Mon 4 May 2026 has its own."
    ]
    assert Submission.objects.count() == 2


def test_one_bad_offer_refuses_the_whole_submission(world):
    good, bad = (
        DayChange(world.generator, DAY, terms()),
        DayChange(world.battery, DAY, terms(10, 21, -20, "1.005")),
    )

    assert refusal(send, world, good, bad) == [
        ("above_ceiling", "high_limit_mw"),
        ("too_precise", "capacity_price"),
    ]
    assert refusal(send, world, good, good) == [("repeated_offer", "resource")]
    assert refusal(edit, world, world.generator, HOURS[0] - timedelta(hours=1), ito_price=1) == [
        ("hour_outside_day", "start")
    ]
    assert not Submission.objects.exists()


@pytest.mark.parametrize(
    ("by", "reason"), [("rival", ""), ("viewer", ""), ("staff", ""), ("trader", "Trip"), ("monitor", "Trip")]
)
def test_only_its_lead_offers_a_resource_and_only_staff_redeclare_it(world, by, reason):
    with pytest.raises(NotAllowed):
        edit(world, world.generator, HOURS[0], by=by, reason=reason, available=False)


def test_a_redeclaration_changes_no_price_and_the_participant_is_told(world):
    world.offer(world.generator)
    staff = {"by": "staff", "reason": "A mill is out."}

    edit(world, world.generator, HOURS[5], now=HOURS[5], high_limit_mw=180, **staff)

    assert offer_day(world.generator, DAY).terms_at(HOURS[5]).capacity_mw == 40
    assert Notice.objects.get(participant=world.ours).body == "A mill is out."
    assert refusal(edit, world, world.generator, HOURS[9], ito_price=1, **staff) == [
        ("window_closed", "ito_price")
    ]
    assert refusal(edit, world, world.generator, None, arr_mw_per_min=5, **staff) == [
        ("not_redeclarable", None)
    ]


def test_an_offer_above_its_audit_is_accepted_with_a_warning(world):
    limit_by_audit(world.generator, capacity_mw=Decimal(42), arr_mw_per_min=None, now=world.now)

    (warning,) = send(world, DayChange(world.generator, DAY, terms())).warned_of

    assert warning.message.startswith(
        "Millstream, 2026-05-01 HE01–HE24: Capacity 50 MW is above the audited 42 MW."
    )


def test_an_hours_energy_offer_bounds_that_hour_but_never_stops_a_pull(world):
    unit, trader = world.generator, world.actor("trader")
    world.offer(unit)
    submit_energy_offer(trader, unit, DAY, curve(eco_max=200), start=HOURS[17], now=world.now)
    submit_energy_offer(trader, unit, DAY, curve(eco_max=450), start=HOURS[18], now=world.now)

    assert refusal(edit, world, unit, None, high_limit_mw=240) == [("above_ceiling", "high_limit_mw")]
    assert refusal(edit, world, unit, HOURS[17], high_limit_mw=201) == [("above_ceiling", "high_limit_mw")]
    assert (
        edit(world, unit, HOURS[18], high_limit_mw=450)
        .warned_of[0]
        .message.startswith("Millstream, 2026-05-01 HE18: High limit 250")
    )
    assert edit(world, unit, HOURS[17], available=False).warnings == []


def test_a_daily_change_warns_of_what_it_does_to_later_days(world):
    unit, later = world.generator, hours_of(may(3), EASTERN)
    world.offer(unit)
    submit_energy_offer(world.actor("trader"), unit, may(2), curve(eco_max=260), now=world.now)
    edit(world, unit, later[0], day=may(3), high_limit_mw=200)

    raised = edit(world, unit, None, high_limit_mw=300).warned_of
    cancelled = send(world, DayChange(unit, DAY, DailyAction.CANCEL)).warned_of

    assert [each.message.split(":")[0] for each in raised] == [
        "Millstream, 2026-05-02 HE01–HE24",
        "Millstream, 2026-05-03 HE02–HE24",
    ]
    assert [(each.code, each.message.split(":")[0]) for each in cancelled] == [
        ("unpriced", "Millstream, 2026-05-03 HE01")
    ]


def test_an_edit_is_stale_once_what_it_inherits_changes_but_not_for_another_days_hours(world):
    world.offer(world.generator)
    change = DayChange(world.generator, may(2), terms(), etag=offer_day(world.generator, may(2)).etag)

    edit(world, world.generator, HOURS[0], available=False)
    assert dry_run(world.actor("trader"), [change], now=world.now).problems == []

    edit(world, world.generator, None, capacity_price=1)
    for stale in (change, replace(change, etag="nonsense")):
        with pytest.raises(Conflict):
            send(world, stale)


def test_repeating_an_offer_keeps_its_place_in_a_tie(world):
    first = world.now
    send(world, DayChange(world.generator, DAY, terms(), financial={HOURS[1]: terms(ito_price=1).financial}))
    world.clock.shift(60)
    send(
        world,
        DayChange(
            world.generator, DAY, terms(), financial=dict.fromkeys(HOURS[1:3], terms(ito_price=1).financial)
        ),
    )

    assert list(map(offer_day(world.generator, DAY).offered_at, HOURS[:3])) == [first, first, world.now]


def test_an_old_version_is_resubmitted_only_into_hours_that_are_open(world):
    unit = world.generator
    old = offer_of(world.offer(unit))
    edit(world, unit, None, capacity_price=40, high_limit_mw=300)
    world.clock.move_to(HOURS[21], tick=False)

    send(world, copy_onto(old, offer_day(unit, DAY), world.now))

    differences = compare(
        *(offer_of(each) for each in OfferVersion.objects.filter(number__gt=1).order_by("id"))
    )
    assert [(each.hours, each.field, each.after) for each in differences] == [
        ("HE23–HE24", "capacity_price", "13.57")
    ]


@pytest.mark.parametrize(
    ("day", "labels"), [(date(2026, 11, 1), ["02", "02X", "18"]), (date(2027, 3, 14), ["18"])]
)
def test_a_day_is_copied_onto_a_clock_change_day_by_its_labels(world, day, labels):
    world.offer(world.battery)
    for start in (HOURS[1], HOURS[17]):
        edit(world, world.battery, start, ito_price=9)

    send(world, copy_onto(offer_day(world.battery, DAY), offer_day(world.battery, day), world.now))

    assert list(offer_day(world.battery, day).overrides) == [
        hours_by_label(day, EASTERN)[label] for label in labels
    ]
