from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta
from threading import Barrier

import pytest
from django.db import connection
from rest_framework.test import APIClient

from core.actor import COMMAND_LINE
from core.models import ApiToken, Change, Role, User
from core.services import accounts, tokens
from rules.errors import Conflict, InvalidInput, NotAllowed
from tests.core.applicants import codes
from tests.world import NOW, PASSWORD

ME = "/api/v1/users/me/"


def client_with(secret):
    return APIClient(headers={"Authorization": f"Token {secret}"})


def token_client(world, maker, user=None, **options):
    _, secret = tokens.create_token(
        world.actor(maker), world.users[user or maker], name="Tool", now=NOW, **options
    )
    return client_with(secret)


def change(world, who, user, **changes):
    return accounts.change_user(world.actor(who), world.users[user], now=world.now, **changes)


def test_an_administrator_adds_a_user_who_can_sign_in(world):
    typed = {"username": "night-desk", "role": "trader", "password": PASSWORD, "participant": world.theirs.pk}

    world.browser("administrator").post("/users/new/", typed)

    assert User.objects.get(username="night-desk").participant == world.ours
    assert (
        world.browser(None).post("/accounts/login/", {"login": "night-desk", "password": PASSWORD}).url == "/"
    )


def test_every_fault_in_a_new_user_is_reported_at_once(world):
    body = {"username": "TRADER", "role": "staff", "password": "short"}

    reply = world.api("administrator").post("/api/v1/users/", body)

    assert {error["field"] for error in reply.json()["errors"]} == {"username", "role", "password"}


def test_an_administrator_cannot_make_staff(world):
    api = world.api("administrator")
    body = {"username": "mole", "role": "staff", "password": PASSWORD, "participant": None}

    assert api.post("/api/v1/users/", body).status_code == 403
    assert api.patch(f"/api/v1/users/{world.users['trader'].pk}/", {"role": "staff"}).status_code == 400
    assert api.patch(f"/api/v1/users/{world.users['staff'].pk}/", {"is_active": False}).status_code == 404


@pytest.mark.parametrize(
    ("who", "user", "changes"),
    [
        ("administrator", "administrator", {"role": "trader"}),
        ("administrator", "administrator", {"is_active": False}),
        ("staff", "administrator", {"is_active": False}),
        ("staff", "staff", {"role": "monitor"}),
        ("staff", "staff", {"is_active": False}),
    ],
)
def test_the_last_administrator_and_the_last_staff_user_stay(world, who, user, changes):
    with pytest.raises(Conflict) as caught:
        change(world, who, user, **changes)

    assert codes(caught) == [("last_manager", *changes)]


def test_an_administrator_steps_down_only_for_a_successor_who_is_switched_on(world):
    change(world, "administrator", "trader", role="administrator", is_active=False)
    with pytest.raises(Conflict):
        change(world, "administrator", "administrator", role="viewer")

    change(world, "administrator", "trader", is_active=True)

    assert change(world, "administrator", "administrator", role="viewer").role == Role.VIEWER


@pytest.mark.django_db(transaction=True)
@pytest.mark.skipif(connection.vendor == "sqlite", reason="SQLite lets in one writer at a time.")
def test_two_administrators_cannot_switch_each_other_off_at_once(world):
    world.users["trader"] = change(world, "administrator", "trader", role="administrator")
    together = Barrier(2)

    def switch_off(who, user):
        together.wait()
        try:
            change(world, who, user, is_active=False)
        finally:
            connection.close()

    with ThreadPoolExecutor(2) as pool:
        tries = [
            pool.submit(switch_off, "trader", "administrator"),
            pool.submit(switch_off, "administrator", "trader"),
        ]

    assert {type(each.exception()) for each in tries} == {type(None), Conflict}
    assert world.ours.users.filter(role="administrator", is_active=True).count() == 1


def test_switching_off_ends_sessions_and_tokens_and_switching_on_revives_neither(world):
    used_at_once, used_later, api = world.browser("trader"), world.browser("trader"), world.api("trader")
    assert [client.get(ME).status_code for client in (used_at_once, used_later, api)] == [200, 200, 200]

    change(world, "administrator", "trader", is_active=False)
    assert [client.get(ME).status_code for client in (used_at_once, api)] == [401, 401]

    change(world, "administrator", "trader", is_active=True)
    assert [client.get(ME).status_code for client in (used_later, api)] == [401, 401]


def test_a_new_password_signs_the_user_out_and_is_never_logged(world):
    session, new = world.browser("trader"), "another long password"

    world.api("administrator").post(f"/api/v1/users/{world.users['trader'].pk}/password/", {"password": new})

    assert session.get(ME).status_code == 401
    assert User.objects.get(username="trader").check_password(new)
    assert not Change.objects.filter(summary__contains=new).exists()


def test_nobody_sets_their_own_password_without_the_old_one(world):
    with pytest.raises(NotAllowed, match="present one"):
        accounts.set_password(world.actor("staff"), world.users["staff"], password=PASSWORD, now=NOW)


def test_a_participants_code_is_unique_in_any_capitals(world):
    with pytest.raises(InvalidInput) as caught:
        accounts.change_participant(COMMAND_LINE, world.ours, code="birch", now=NOW)

    assert codes(caught) == [("unique", "code")]


def test_a_token_made_on_the_page_works_through_its_last_day(world):
    page = world.browser("trader").post("/tokens/", {"name": "Bidder", "last_date": "2026-05-01"})
    api, midnight = client_with(page.context["secret"]), datetime(2026, 5, 2, 4, tzinfo=UTC)
    assert "1 API token will expire within 14 days" in world.browser("administrator").get("/").text

    world.clock.move_to(midnight - timedelta(seconds=1), tick=False)
    assert api.get(ME).json()["username"] == "trader"
    world.clock.move_to(midnight + timedelta(seconds=1), tick=False)
    assert api.get(ME).status_code == 401
    assert "Bidder" not in world.browser("trader").get("/tokens/").text


def test_a_token_cannot_expire_in_the_past(world):
    with pytest.raises(InvalidInput, match="expired already"):
        token_client(world, "trader", expires_at=NOW)


def test_a_read_only_token_reads_and_cannot_make_another(world):
    api = token_client(world, "administrator", is_read_only=True)

    assert api.get("/api/v1/tokens/").status_code == 200
    assert api.post("/api/v1/tokens/", {"name": "Writer"}).json()["errors"][0]["code"] == "read_only_token"


def test_a_token_made_with_a_token_cannot_outlive_it(world):
    api = token_client(world, "trader", expires_at=datetime(2026, 6, 1, tzinfo=UTC))

    longer = api.post("/api/v1/tokens/", {"name": "Longer", "expires_at": "2026-06-01T00:00:01Z"})
    endless = api.post("/api/v1/tokens/", {"name": "Endless", "expires_at": None})

    assert longer.json()["errors"][0]["code"] == "outlives_maker"
    assert endless.json()["expires_at"] == "2026-06-01T00:00:00Z"


@pytest.mark.parametrize(
    ("maker", "user"),
    [
        ("staff", "trader"),
        ("staff", "monitor"),
        ("viewer", "trader"),
        ("rival", "trader"),
        ("administrator", "staff"),
    ],
)
def test_nobody_makes_a_token_with_rights_that_they_lack(world, maker, user):
    with pytest.raises(NotAllowed):
        token_client(world, maker, user)


def test_a_new_role_ends_the_tokens_that_a_user_has_and_has_made(world):
    made_for_trader, viewers = token_client(world, "administrator", "trader"), token_client(world, "viewer")
    traders_own = token_client(world, "trader")

    change(world, "staff", "viewer", role="administrator")
    change(world, "staff", "administrator", role="viewer")

    assert [api.get(ME).status_code for api in (made_for_trader, viewers, traders_own)] == [401, 401, 200]


def test_the_secret_is_shown_once_and_revocation_stops_it(world):
    admin = world.api("administrator")
    made = admin.post("/api/v1/tokens/", {"name": "Feed", "user": world.users["viewer"].pk}).json()
    assert client_with(made["token"]).get(ME).json()["username"] == "viewer"
    assert made["token"] not in admin.get("/api/v1/tokens/").text

    admin.post(f"/api/v1/tokens/{made['id']}/revoke/")

    assert client_with(made["token"]).get(ME).status_code == 401
    assert [each["name"] for each in admin.get("/api/v1/tokens/?is_revoked=true").json()["results"]] == [
        "Feed"
    ]
    assert ApiToken.objects.get(name="Feed").secret is None


def test_each_role_lists_only_the_tokens_that_it_manages(world):
    apis = {name: world.api(name) for name in world.users}

    counts = {name: len(api.get("/api/v1/tokens/").json()["results"]) for name, api in apis.items()}

    assert counts == {"trader": 1, "viewer": 1, "administrator": 3, "rival": 1, "staff": 6, "monitor": 1}
