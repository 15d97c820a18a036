"""Second factors, password reset, and the limits on signing in."""

import base64
import re
import time
from datetime import timedelta

import pytest
from cryptography.hazmat.primitives.hashes import SHA1
from cryptography.hazmat.primitives.twofactor.totp import TOTP
from django.core.management import call_command
from django.test import Client
from django.urls import reverse

from core.models import Change, User
from portal.security import services
from rules.errors import Conflict, NotAllowed
from tests.portal.security_access import SECRET, give_second_factor
from tests.portal.test_browser import serious_violations
from tests.servers import free_port
from tests.world import PASSWORD

NEW_PASSWORD = "another long password"


def code_for(secret):
    """What an authenticator app shows now, from a library other than the portal's."""
    return (
        TOTP(base64.b32decode(secret), 6, SHA1(), 30, enforce_key_length=False).generate(time.time()).decode()
    )


def sign_in(name, password=PASSWORD, code=None, **client_options):
    client = Client(**client_options)
    client.reply = client.post(reverse("account_login"), {"login": name, "password": password})
    if code:
        client.reply = client.post(reverse("mfa_authenticate"), {"code": code})
    return client


def is_in(client):
    return client.get(reverse("jobs")).status_code == 200


def require(world, *roles):
    services.require_second_factor(world.actor("staff"), roles, now=world.now)


def test_staff_require_a_second_factor_and_a_trader_sets_it_up_and_signs_in_with_it(page, world):
    world.sign_in(page, "staff")
    page.goto(reverse("second-factors"))
    page.get_by_label("Participant trader").check()
    page.get_by_role("button", name="Save").click()
    page.get_by_text("Required, not set up").wait_for()
    assert serious_violations(page) == []
    page.get_by_role("button", name="Sign out").click()

    world.sign_in(page, "trader")
    page.get_by_label("Password").fill(PASSWORD)
    page.get_by_role("button", name="Confirm").click()
    page.get_by_label("Authenticator code").fill(code_for(page.inner_text("#secret")))
    assert serious_violations(page) == []
    page.get_by_role("button", name="Switch it on").click()
    page.locator("#codes").wait_for()
    codes = page.locator("#codes code").all_inner_texts()

    assert len(codes) == 10
    assert not is_in(sign_in("trader"))
    assert is_in(sign_in("trader", code=codes[0]))
    assert not is_in(sign_in("trader", code=codes[0]))
    assert Change.objects.filter(participant=world.ours, summary="trader set up a second factor.").exists()


def test_a_code_works_once_and_only_while_it_is_fresh(world):
    give_second_factor(world.users["trader"])
    code = code_for(SECRET)

    assert is_in(sign_in("trader", code=code))
    assert not is_in(sign_in("trader", code=code))
    world.clock.shift(timedelta(minutes=10))
    assert not is_in(sign_in("trader", code=code))
    assert is_in(sign_in("trader", code=code_for(SECRET)))


def test_guessing_codes_is_limited_even_when_the_password_is_given_again(world):
    give_second_factor(world.users["trader"])
    for _ in range(5):
        sign_in("trader", code="000000")

    assert not is_in(sign_in("trader", code=code_for(SECRET)))


def test_a_requirement_closes_pages_and_the_api_to_an_open_session_but_not_to_a_token(world):
    session, setting_up = world.browser("trader"), reverse("mfa_activate_totp")
    require(world, "trader")

    assert session.get(reverse("offers")).url == setting_up
    assert session.post(reverse("tokens"), {"name": "A way round"}).url == setting_up
    assert session.get(reverse("jobs"), headers={"HX-Request": "true"})["HX-Redirect"] == setting_up
    assert session.get("/api/v1/offers/").json()["errors"][0]["code"] == "second_factor_required"
    assert world.api("trader").get("/api/v1/offers/").status_code == 200
    assert is_in(world.browser("viewer"))
    require(world)
    assert is_in(session)


@pytest.mark.parametrize(("roles", "is_kept"), [(["trader"], True), (["viewer"], False)])
def test_a_user_can_remove_a_second_factor_unless_it_is_required(world, roles, is_kept):
    give_second_factor(world.users["trader"])
    require(world, *roles)
    client = sign_in("trader", code=code_for(SECRET))
    client.post(reverse("account_reauthenticate"), {"password": PASSWORD})
    for name in ("mfa_index", "mfa_generate_recovery_codes", "mfa_deactivate_totp"):
        assert "portal.css" in client.get(reverse(name)).text

    client.post(reverse("mfa_deactivate_totp"))

    assert world.users["trader"].authenticator_set.exists() == is_kept


def test_a_reset_removes_the_factor_ends_that_users_sessions_and_is_logged(world):
    trader = world.users["trader"]
    give_second_factor(trader)
    on_the_lost_phone, colleague = sign_in("trader", code=code_for(SECRET)), world.browser("viewer")

    reply = world.api("staff").post(f"/api/v1/second-factors/{trader.pk}/reset/")

    assert reply.json()["has_second_factor"] is False
    assert (is_in(on_the_lost_phone), is_in(colleague), is_in(sign_in("trader"))) == (False, True, True)
    assert Change.objects.get(action="second_factor.reset").participant == world.ours
    with pytest.raises(Conflict):
        services.reset_second_factor(world.actor("staff"), trader, now=world.now)


def test_staff_cannot_reset_their_own_factor_but_the_host_can(world):
    staff = world.users["staff"]
    give_second_factor(staff)

    with pytest.raises(NotAllowed):
        services.reset_second_factor(world.actor("staff"), staff, now=world.now)
    call_command("reset_second_factor", "staff")

    assert is_in(sign_in("staff"))


def test_the_api_sets_the_required_roles_and_lists_who_has_yet_to_comply(world):
    staff, url = world.api("staff"), "/api/v1/second-factors/"
    give_second_factor(world.users["rival"])

    assert staff.put(f"{url}required-roles/", {"roles": ["nobody"]}).status_code == 400
    assert staff.put(f"{url}required-roles/", {"roles": ["administrator"]}).json() == {
        "roles": ["administrator"]
    }

    late = staff.get(url, {"is_required": True, "has_second_factor": False}).json()["results"]
    assert [user["username"] for user in late] == ["administrator"]


def ask_for_reset(address):
    return Client().post(reverse("account_reset_password"), {"email": address})


def link_in(mail):
    return re.search(r"http://testserver(\S+)", mail.body)[1]


def reset_by(link):
    client = Client()
    form = client.get(link, follow=True)
    if form.redirect_chain:
        client.post(form.redirect_chain[-1][0], {"password1": NEW_PASSWORD, "password2": NEW_PASSWORD})
    return form


def test_an_emailed_link_sets_a_password_once_and_ends_old_sessions(world, mailoutbox):
    User.objects.filter(username="trader").update(email="Trader@Example.invalid")
    old_session = sign_in("trader")
    ask_for_reset("trader@example.invalid")
    [mail] = mailoutbox

    assert "Choose a new password</h1>" in reset_by(link_in(mail)).text

    assert "This link no longer works" in reset_by(link_in(mail)).text
    assert (is_in(old_session), is_in(sign_in("trader", NEW_PASSWORD))) == (False, True)
    assert Change.objects.filter(action="user.password_reset", participant=world.ours).exists()


def test_a_reset_link_lapses_after_an_hour(world, mailoutbox):
    ask_for_reset("trader@example.invalid")
    world.clock.shift(timedelta(minutes=61))

    assert "This link no longer works" in reset_by(link_in(mailoutbox[0])).text


def test_a_new_password_does_not_get_round_the_second_factor(world, mailoutbox):
    give_second_factor(world.users["trader"])
    ask_for_reset("trader@example.invalid")
    reset_by(link_in(mailoutbox[0]))

    assert not is_in(sign_in("trader", NEW_PASSWORD))
    assert is_in(sign_in("trader", NEW_PASSWORD, code_for(SECRET)))


def test_the_reply_does_not_say_who_has_an_account_even_if_the_mail_server_is_down(
    world, mailoutbox, settings
):
    User.objects.filter(username="viewer").update(is_active=False)
    replies = [ask_for_reset("nobody@example.invalid"), ask_for_reset("viewer@example.invalid")]
    settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
    settings.EMAIL_HOST, settings.EMAIL_PORT = "127.0.0.1", free_port()
    replies.append(ask_for_reset("trader@example.invalid"))

    assert {reply.url for reply in replies} == {reverse("account_reset_password_done")}
    assert mailoutbox == []


def test_an_address_gets_three_reset_emails_in_a_quarter_of_an_hour(world, mailoutbox):
    replies = [ask_for_reset("trader@example.invalid") for _ in range(4)]

    assert (len(mailoutbox), replies[-1].status_code) == (3, 429)
    assert "Too many attempts" in replies[-1].text


def test_five_wrong_passwords_lock_one_account_for_five_minutes(world):
    for _ in range(5):
        sign_in("trader", "wrong")

    assert (is_in(sign_in("trader")), is_in(sign_in("viewer"))) == (False, True)
    world.clock.shift(timedelta(minutes=5, seconds=1))
    assert is_in(sign_in("trader"))


def test_behind_a_proxy_one_clients_guesses_do_not_lock_out_another(world, settings):
    settings.TRUSTED_PROXY_COUNT = 1
    for number in range(20):
        sign_in(f"user{number}", headers={"X-Forwarded-For": f"198.51.100.{number}, 203.0.113.1"})

    assert not is_in(sign_in("trader", headers={"X-Forwarded-For": "203.0.113.1"}))
    assert is_in(sign_in("trader", headers={"X-Forwarded-For": "203.0.113.2"}))


def test_a_form_without_its_token_is_refused_in_the_portals_own_words(world):
    reply = sign_in("trader", enforce_csrf_checks=True).reply

    assert (reply.status_code, "The form has expired" in reply.text) == (403, True)
