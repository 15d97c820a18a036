from datetime import date
from decimal import Decimal

import pytest
from django.urls import reverse

from core.files import read
from market.models import RequirementSchedule, Stage, SystemLoad
from market.needs import SLOTS, Need
from market.queries.requirements import estimate_shares, needs_of, requirements_on
from market.services.importing import import_requirements, import_schedule
from market.services.requirements import (
    create_draft,
    discard_draft,
    edit_draft,
    override_hours,
    publish_draft,
    publish_schedule,
)
from market.services.series import record_figures
from rules.errors import Conflict, InvalidInput, NotAllowed
from rules.operating_day import DayType
from tests.world import DAY, HOURS, NOW

# Each value spells out its slot: the month, then 1 to 3 for the day type, then the hour.
CODED = {
    (month, kind, hour): Need(month * 1000 + (list(DayType).index(kind) + 1) * 100 + hour, 7)
    for month, kind, hour in SLOTS
}
HEADER = b"month,day_type,hour_ending,capacity_mw,service_mw\n"


@pytest.fixture
def staff(world):
    return world.actor("staff")


@pytest.fixture
def published(world, staff):
    return publish_schedule(staff, world.market, CODED, effective_date=date(2026, 1, 1), now=NOW)


@pytest.fixture
def draft(world, staff, published):
    needs = CODED | {(5, DayType.WEEKDAY, 8): Need(987654, 9)}
    return create_draft(staff, world.market, needs, effective_date=DAY, note="Unannounced", now=NOW)


def capacities(world, day):
    return [row.capacity_mw for row in requirements_on(world.market, day).values()]


def test_a_day_takes_its_month_day_type_and_hours_from_the_schedule(world, published):
    assert capacities(world, date(2026, 5, 2)) == list(range(5201, 5225))
    assert capacities(world, date(2026, 5, 25))[0] == 5301  # Memorial Day, a Monday.
    assert capacities(world, date(2026, 3, 8)) == [3301, *range(3303, 3325)]
    assert capacities(world, date(2026, 11, 1)) == [11301, 11302, *range(11302, 11325)]
    assert capacities(world, date(2025, 12, 31)) == []


def test_staff_publish_a_first_schedule_from_one_form(world):
    client = world.browser("staff")
    assert client.get(reverse("new-schedule")).context["form"].initial["effective_date"] == date(2026, 4, 30)

    values = {"effective_date": "2026-04-30", "capacity_mw": 80, "service_mw": 800, "publish": ""}
    client.post(reverse("new-schedule"), values)

    assert capacities(world, date(2026, 4, 30)) == [80] * 24


@pytest.mark.parametrize("who", [None, "trader"])
def test_a_draft_is_never_public(world, published, draft, who):
    pages, api = world.browser(who), world.api(who)
    shown = [
        pages.get(reverse("requirements", query={"date": DAY})),
        pages.get(reverse("schedules")),
        pages.get(published.get_absolute_url()),
        api.get(reverse("api:requirement-list", query={"date": DAY})),
        api.get(reverse("api:schedule-list")),
    ]
    hidden = [
        pages.get(draft.get_absolute_url()),
        pages.get(draft.get_absolute_url(), {"export": "schedule.csv"}),
        pages.get(published.get_absolute_url(), {"with": draft.pk}),
        api.get(reverse("api:schedule-detail", args=[draft.pk])),
        api.get(reverse("api:schedule-compare", args=[published.pk]), {"other": draft.pk}),
    ]

    assert [reply.status_code for reply in shown + hidden] == [200] * 5 + [404] * 5
    assert not any(
        word in reply.text for reply in shown for word in ("987654", "987,654", "Unannounced", "Draft")
    )


def test_a_draft_is_edited_compared_and_published_through_the_api(world, published):
    api = world.api("staff")
    draft = api.post(reverse("api:schedule-list"), {"effective_date": DAY, "copy_of": published.pk}).json()
    slot = {"month": 5, "day_type": "weekday", "hour_ending": 1}
    edit = {"entries": [{**slot, "capacity_mw": 1, "service_mw": 2}], "revision": 1}

    assert api.patch(reverse("api:schedule-detail", args=[draft["id"]]), edit).json()["revision"] == 2
    assert api.get(reverse("api:schedule-compare", args=[draft["id"]])).json() == {
        "other": published.pk,
        "differences": [
            {
                **slot,
                "old": {"capacity_mw": 5101, "service_mw": 7},
                "new": {"capacity_mw": 1, "service_mw": 2},
            }
        ],
    }
    publish = reverse("api:schedule-publish", args=[draft["id"]])
    assert api.post(publish, {"revision": 1}).json()["errors"][0]["code"] == "stale_draft"
    assert api.post(publish, {"revision": 2}).status_code == 200
    assert (capacities(world, DAY)[:2], capacities(world, date(2026, 4, 30))[0]) == ([1, 5102], 4101)


def test_a_block_may_wrap_round_the_year_and_the_day(world, draft):
    before = needs_of(draft)
    block = {"first_month": 12, "last_month": 1, "first_hour": 24, "last_hour": 1, "day_type": "saturday"}

    world.browser("staff").post(
        reverse("edit-schedule", args=[draft.pk]), {**block, "capacity_mw": 5, "service_mw": 6, "block": ""}
    )

    changed = {slot for slot, need in needs_of(draft).items() if need != before[slot]}
    assert changed == {(month, "saturday", hour) for month in (12, 1) for hour in (24, 1)}


def test_a_stale_month_grid_is_refused_once_with_what_was_typed_kept(world, staff, draft):
    client, url = world.browser("staff"), reverse("edit-schedule", args=[draft.pk])
    typed = {field.name: field.value() for field in client.get(url).context["grid"]} | {
        "sunday_3_service": 4321
    }
    edit_draft(staff, draft, {(1, DayType.SUNDAY, 1): Need(1, 1)}, now=NOW)

    refused = client.post(url, typed)
    assert (refused.status_code, needs_of(draft)[5, "sunday", 3].service_mw) == (400, 7)
    client.post(url, {field.name: field.value() for field in refused.context["grid"]})

    assert (needs_of(draft)[5, "sunday", 3], needs_of(draft)[1, "sunday", 1]) == (
        Need(5303, 4321),
        Need(1, 1),
    )


def test_what_cannot_be_published_or_changed_is_refused(world, staff, published, draft):
    partial = create_draft(
        staff, world.market, dict.fromkeys(SLOTS[1:], Need(1, 1)), effective_date=DAY, now=NOW
    )

    with pytest.raises(InvalidInput, match="lacks 1 hour, starting with month 1, weekday, HE01"):
        publish_draft(staff, partial, now=NOW)
    with pytest.raises(InvalidInput, match="tomorrow at the earliest"):
        publish_draft(staff, draft, now=HOURS[0])
    with pytest.raises(Conflict, match="never changes"):
        edit_draft(staff, published, {}, note="Altered", now=NOW)
    with pytest.raises(Conflict, match="never changes"):
        discard_draft(staff, published, now=NOW)
    with pytest.raises(NotAllowed):
        publish_draft(world.actor("monitor"), draft, now=NOW)


@pytest.mark.parametrize("extension", ["csv", "xlsx"])
def test_an_export_imports_again_unchanged_and_a_second_import_changes_nothing(world, staff, extension):
    original = create_draft(staff, world.market, CODED, effective_date=DAY, now=NOW)
    export = (
        world.browser("staff").get(original.get_absolute_url(), {"export": f"schedule.{extension}"}).content
    )
    discard_draft(staff, original, now=NOW)

    first, second = (import_schedule(staff, world.market, read(export), now=NOW) for _ in range(2))
    draft = RequirementSchedule.objects.get()
    assert (needs_of(draft), draft.is_draft) == (CODED, True)
    publish_draft(staff, draft, now=NOW)
    third = import_schedule(staff, world.market, read(export), now=NOW)

    assert [text.split()[0] for text in (first, second, third)] == ["Saved", "Nothing", "Nothing"]
    assert RequirementSchedule.objects.count() == 1


def test_a_partial_file_is_laid_over_the_schedule_in_force(world, staff, published):
    import_schedule(staff, world.market, read(HEADER + b"5,sunday,2,60,600\n"), now=NOW)

    draft = RequirementSchedule.objects.get(published_at=None)
    assert (needs_of(draft), draft.effective_date) == (CODED | {(5, "sunday", 2): Need(60, 600)}, DAY)
    with pytest.raises(InvalidInput, match=r"Row 2, capacity_mw: 60\.5 must be a whole number"):
        import_schedule(staff, world.market, read(HEADER + b"5,sunday,2,60.5,600\n"), now=NOW)


def test_an_override_needs_a_reason_which_the_public_sees_as_text(world, staff, published):
    with pytest.raises(InvalidInput, match="Give a reason"):
        override_hours(staff, world.market, {HOURS[1]: Need(9, 90)}, reason=" ", now=NOW)
    form = {"first": HOURS[1].isoformat(), "last": HOURS[2].isoformat(), "capacity_mw": 9, "service_mw": 90}
    for _ in range(2):
        world.browser("staff").post(
            reverse("override-requirement", query={"date": DAY}), {**form, "reason": "=<b>Ice"}
        )

    assert (capacities(world, DAY)[:4], world.market.requirement_overrides.count()) == ([5101, 9, 9, 5104], 2)
    page = reverse("requirements", query={"date": DAY})
    assert "=&lt;b&gt;Ice" in world.browser(None).get(page).text
    assert "2026-05-01 HE02,9,90,'=<b>Ice" in world.browser(None).get(f"{page}&export=requirements.csv").text


def test_a_file_of_hours_overrides_them_once(world, staff):
    document = read(b"date,hour_ending,capacity_mw,service_mw,energy_price\n2026-05-01,1,65,700,40\n")

    said = [import_requirements(staff, world.market, document, now=NOW) for _ in range(2)]

    assert said == ["Published the requirement of 1 hour.", "Published the requirement of 0 hours."]
    assert capacities(world, DAY) == [65]


def test_a_share_is_the_load_over_the_system_load_of_each_hour(world, staff):
    publish_schedule(staff, world.market, dict.fromkeys(SLOTS, Need(120, 1000)), effective_date=DAY, now=NOW)
    with pytest.raises(InvalidInput, match="HE01 has no system load"):
        estimate_shares(world.market, DAY, [Decimal(1500)])
    loads = [SystemLoad(start=start, stage=Stage.FORECAST, load_mwh=12_000) for start in HOURS]
    record_figures(staff, world.market, loads, now=NOW)

    hours = (
        world.api("viewer")
        .post(reverse("api:requirement-share"), {"operating_date": DAY, "load_mw": [1500]})
        .json()["hours"]
    )
    assert {(each["share_percent"], each["capacity_mw"], each["service_mw"]) for each in hours} == {
        ("12.500", "15.000", "125.000")
    }

    def page(**query):
        return world.browser("viewer").get(reverse("requirement-share"), {"date": DAY, **query}).text

    assert "333.333" in page(load_mw="1,000\n" + "0\t" * 23, system_load_mw="3000")
    assert "each of the 24 hours. There are 2" in page(load_mw="1 2")
    assert "cannot be used" in page(load_mw="40,5")
    assert "from 0 to the system" in page(load_mw="12001")
