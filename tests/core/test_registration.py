from datetime import date, datetime
from decimal import Decimal

import pytest

from core.models import Change, Notice, Resource
from core.queries import checklist_of, owners_on
from core.services import dispatch_methods, qualification, registration, resources
from rules.errors import Conflict, InvalidInput, NotAllowed
from rules.operating_day import EASTERN
from rules.register import Member
from tests.core.applicants import STAFF_ITEMS, applicant, codes, eligible, rejected
from tests.world import DAY, HOURS

JULY, OCTOBER = date(2026, 7, 1), date(2026, 10, 1)


def missing(world, resource):
    return [check.code for check in checklist_of(resource, world.now) if not check.is_met]


def members(*capacities_mw):
    return [Member(f"Site {n}", Decimal(mw), True, True) for n, mw in enumerate(capacities_mw, 1)]


def ask(world, method, since=None, now=None):
    return dispatch_methods.change_method(
        world.actor("administrator"), world.battery, method, effective_date=since, now=now or world.now
    )


def test_a_registration_waits_with_the_next_asset_id_and_staff_are_told(world):
    resource = applicant(world)

    assert (resource.status, resource.asset_id) == ("pending", 7004)
    assert missing(world, resource) == STAFF_ITEMS
    assert Notice.objects.get(participant=None).subject == "Alder Power has registered Spindle"


@pytest.mark.parametrize(
    ("details", "expected"),
    [
        ({"name": "THUNDERHEAD"}, ("unique", "name")),
        ({"name": "7001"}, ("invalid", "name")),
        ({"asset_id": 7003}, ("unique", "asset_id")),
        ({"floor_mw": Decimal(2)}, ("limits_crossed", "floor_mw")),
        ({"deadband_mw": Decimal(-1)}, ("min_value", "deadband_mw")),
        (
            {"type": "generator", "floor_mw": Decimal(0), "first_dispatch_method": "ENC"},
            ("method_not_allowed", "first_dispatch_method"),
        ),
        (
            {"type": "dard", "ceiling_mw": Decimal(0), "is_separately_metered": True},
            ("not_registered", "is_separately_metered"),
        ),
    ],
)
def test_a_faulty_registration_is_refused_without_naming_a_rival(world, details, expected):
    with pytest.raises(InvalidInput) as caught:
        applicant(world, **details)

    assert codes(caught) == [expected]
    assert "Birch" not in str(caught.value)


def test_approval_lists_everything_that_is_missing(world):
    resource = applicant(world, registered_arr_mw_per_min=Decimal("0.1"))
    registration.attest(world.actor("staff"), resource, dict.fromkeys(STAFF_ITEMS[1:], True), now=world.now)

    with pytest.raises(Conflict) as caught:
        registration.approve(world.actor("staff"), resource, now=world.now)

    assert [field for _, field in codes(caught)] == ["arr", "capacity", "control_area"]


def test_staff_cannot_record_an_item_that_is_worked_out(world):
    with pytest.raises(InvalidInput, match="Staff record only control_area"):
        registration.attest(world.actor("staff"), applicant(world), {"capacity": True}, now=world.now)


@pytest.mark.parametrize(
    ("details", "findings", "status"),
    [
        ({}, {}, "test_environment"),
        ({}, {"has_history": True}, "test_environment"),
        ({}, {"has_history": True, "sustains_an_hour": True}, "qualified"),
        ({"type": "generator", "floor_mw": Decimal(0), "ceiling_mw": Decimal(20)}, {}, "qualified"),
    ],
)
def test_approval_puts_a_newcomer_in_the_test_environment(world, details, findings, status):
    resource = eligible(world, **details)

    approved = registration.approve(world.actor("staff"), resource, now=world.now, **findings)

    assert (approved.status, approved.approved_at) == (status, world.now)
    assert Notice.objects.get(dismissed_at=None).participant == world.ours
    with pytest.raises(Conflict, match="not awaiting approval"):
        registration.reject(world.actor("staff"), resource, comment="Too late.", now=world.now)


@pytest.mark.parametrize(
    ("who", "change", "expected"),
    [
        ("administrator", {"ceiling_mw": Decimal(50)}, STAFF_ITEMS),
        ("administrator", {"name": "Reel", "ceiling_mw": Decimal(2)}, []),
        ("staff", {"ceiling_mw": Decimal(50)}, []),
    ],
)
def test_a_participants_technical_change_undoes_what_staff_recorded(world, who, change, expected):
    amended = registration.amend(world.actor(who), eligible(world), now=world.now, **change)

    assert missing(world, amended) == expected


def test_a_page_opened_before_approval_cannot_amend_after_it(world):
    stale = eligible(world)
    registration.approve(world.actor("staff"), stale, now=world.now)

    with pytest.raises(NotAllowed, match="only staff"):
        registration.amend(world.actor("administrator"), stale, ceiling_mw=Decimal(90), now=world.now)


def test_staff_change_limits_and_the_participant_is_told_what_changed(world):
    registration.amend(
        world.actor("staff"), world.battery, ceiling_mw=Decimal(15), pricing_node="LD.A", now=world.now
    )

    body = "Changed ceiling (MW) from 20 to 15; pricing node from none to “LD.A”."
    assert world.ours.notices.get().body == body
    assert Resource.objects.get(name="Pebble").facts_at(world.now).ceiling_mw == 15


@pytest.mark.parametrize("change", [{"type": "dard"}, {"asset_id": 1}, {"first_dispatch_method": "ENT"}])
def test_what_history_depends_on_is_fixed_by_approval(world, change):
    with pytest.raises(InvalidInput) as caught:
        registration.amend(world.actor("staff"), world.battery, now=world.now, **change)

    assert codes(caught) == [("fixed", *change)]


def test_a_rejected_registration_can_be_submitted_again_once(world):
    resource = rejected(world)
    assert world.ours.notices.get().body == "No meter."

    assert registration.resubmit(world.actor("administrator"), resource, now=world.now).status == "pending"
    assert Notice.objects.filter(participant=None, dismissed_at=None).count() == 1
    with pytest.raises(Conflict):
        registration.resubmit(world.actor("administrator"), resource, now=world.now)


def test_a_resource_that_failed_its_test_is_no_draft_again(world):
    staff = world.actor("staff")
    resource = registration.approve(staff, eligible(world), now=world.now)
    qualification.end_test(staff, resource, qualify=False, comment="It drifts.", now=world.now)
    registration.resubmit(world.actor("administrator"), resource, now=world.now)

    with pytest.raises(NotAllowed):
        registration.amend(world.actor("administrator"), resource, pricing_node="LD.A", now=world.now)


def test_shares_apply_from_their_dates(world):
    ours, theirs, unit = world.ours, world.theirs, world.generator
    for since, shares in [(JULY, {theirs: Decimal(100)}), (DAY, {ours: Decimal(60), theirs: Decimal(40)})]:
        resources.set_owners(world.actor("staff"), unit, shares, since=since, now=world.now)

    days = [date(2026, 4, 30), DAY, date(2026, 6, 30), JULY]
    split = {ours.pk: 60, theirs.pk: 40}
    assert [owners_on([unit], day)[unit.pk] for day in days] == [
        {ours.pk: 100},
        split,
        split,
        {theirs.pk: 100},
    ]


@pytest.mark.parametrize(
    ("shares", "code"),
    [
        ([("ALDER", 60), ("BIRCH", "39.9999")], "shares_not_whole"),
        ([("ALDER", 110), ("BIRCH", -10)], "shares_not_whole"),
        ([], "shares_not_whole"),
        ([("ALDER", 50), ("alder", 50)], "repeated"),
        ([("CEDAR", 100)], "unknown_participant"),
    ],
)
def test_an_approved_resource_takes_only_a_whole_set_of_shares(world, shares, code):
    exact = [(owner, Decimal(share)) for owner, share in shares]

    with pytest.raises(InvalidInput) as caught:
        resources.set_owners_by_code(world.actor("staff"), world.generator, exact, since=DAY, now=world.now)

    assert caught.value.problems[0].code == code


def test_a_drafts_short_shares_hold_up_approval_until_they_are_replaced(world):
    resource, actor = eligible(world), world.actor("administrator")

    resources.set_owners(actor, resource, {world.ours: Decimal(60)}, since=DAY, now=world.now)
    assert missing(world, resource) == ["ownership"]

    resources.set_owners(actor, resource, {world.ours: Decimal(100)}, since=JULY, now=world.now)
    assert missing(world, resource) == []
    assert resource.ownerships.get().effective_date == JULY


def test_a_faulty_sub_resource_holds_up_a_draft_and_is_refused_after_approval(world):
    resource, staff = eligible(world), world.actor("staff")

    resources.set_sub_resources(staff, resource, members("0.5", "1"), now=world.now)
    assert missing(world, resource) == ["sub_resources"]
    with pytest.raises(InvalidInput, match="Site 2 has 1 MW"):
        resources.set_sub_resources(staff, world.battery, members("0.5", "1"), now=world.now)


def test_only_a_real_change_of_sub_resources_undoes_what_staff_recorded(world):
    resource, listed = eligible(world), members("0.5", "0.5")
    resources.set_sub_resources(world.actor("staff"), resource, listed, now=world.now)

    resources.set_sub_resources(world.actor("administrator"), resource, listed, now=world.now)
    assert missing(world, resource) == []
    resources.set_sub_resources(world.actor("administrator"), resource, members("0.9", "0.5"), now=world.now)
    assert missing(world, resource) == STAFF_ITEMS


def test_sub_resources_need_a_non_generator_and_distinct_names(world):
    with pytest.raises(InvalidInput, match="cannot have sub-resources"):
        resources.set_sub_resources(world.actor("staff"), world.generator, members("0.5"), now=world.now)
    with pytest.raises(InvalidInput) as caught:
        resources.set_sub_resources(
            world.actor("staff"), world.battery, members("0.5") + members("0"), now=world.now
        )

    assert codes(caught) == [("repeated", "name"), ("not_positive", "capacity_mw")]


def test_notice_for_july_closes_at_the_end_of_19_may_in_market_time(world):
    # June 2026 has 22 business days. The other eight are 19 to 29 May, less Memorial Day.
    with pytest.raises(InvalidInput, match=r"closed at the end of Tue 19 May 2026.*Thu 1 Oct 2026"):
        ask(world, "ENC", JULY, now=datetime(2026, 5, 20, tzinfo=EASTERN))

    changed = ask(world, "ENC", JULY, now=datetime(2026, 5, 19, 23, 59, 59, tzinfo=EASTERN))

    assert changed.dispatch_method_changes == [(JULY, "ENC")]


def test_the_method_on_a_day_follows_every_change_without_a_query(world, django_assert_num_queries):
    ask(world, "ENT", OCTOBER)
    ask(world, "ENC")
    stored = Resource.objects.get(name="Pebble")

    with django_assert_num_queries(0):
        methods = [
            stored.dispatch_method_on(day) for day in (date(2026, 6, 30), JULY, date(2026, 9, 30), OCTOBER)
        ]

    assert methods == ["CON", "ENC", "ENC", "ENT"]


def test_a_change_of_method_is_withdrawn_on_the_same_notice(world):
    ask(world, "ENC", JULY)

    with pytest.raises(InvalidInput, match="closed"):
        ask(world, "CON", JULY, now=datetime(2026, 6, 1, tzinfo=EASTERN))
    assert ask(world, "CON", JULY).dispatch_method_changes == []


@pytest.mark.parametrize(
    ("method", "since", "code"),
    [
        ("ENC", date(2026, 8, 1), "not_a_change_date"),
        ("ENC", date(2026, 4, 1), "notice_too_short"),
        ("CON", JULY, "no_change"),
    ],
)
def test_a_change_of_method_needs_a_new_method_and_a_coming_quarter(world, method, since, code):
    with pytest.raises(InvalidInput) as caught:
        ask(world, method, since)

    assert caught.value.problems[0].code == code


def test_a_generator_stays_conventional(world):
    with pytest.raises(InvalidInput, match="dispatched by CON"):
        dispatch_methods.change_method(world.actor("staff"), world.generator, "ENC", now=world.now)


def test_an_excluded_resource_is_not_selected(world):
    world.open_day()
    qualification.set_exclusion(world.actor("staff"), world.battery, reason="Bad telemetry", now=world.now)

    (run,) = world.select(HOURS[:1])

    assert {award.resource.name for award in run.awards.filter(is_selected=True)} == {
        "Millstream",
        "Thunderhead",
    }


def test_exclusion_and_its_end_are_each_told_once(world):
    for reason in ("Bad telemetry", "Bad telemetry", " "):
        resource = qualification.set_exclusion(
            world.actor("staff"), world.battery, reason=reason, now=world.now
        )

    assert resource.exclusion_reason == ""
    assert [each.summary for each in Change.objects.filter(action="resource.exclusion_set")] == [
        "Pebble is no longer excluded from selection.",
        "Pebble is excluded from selection. Bad telemetry",
    ]


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ({"derate_factor": Decimal("1.001"), "comment": "Why"}, ("max_value", "derate_factor")),
        ({"service_factor": Decimal(8), "comment": " "}, ("required", "comment")),
        ({"comment": "Why"}, ("no_change", None)),
    ],
)
def test_a_factor_needs_a_value_in_range_and_a_comment(world, given, expected):
    with pytest.raises(InvalidInput) as caught:
        qualification.set_factors(world.actor("staff"), world.battery, now=world.now, **given)

    assert codes(caught) == [expected]
