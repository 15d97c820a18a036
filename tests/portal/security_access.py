from allauth.mfa.recovery_codes.internal.auth import RecoveryCodes
from allauth.mfa.totp.internal.auth import TOTP

from tests.access import ANYONE, SIGNED_IN, STAFF, get, post

SECRET = "JBSWY3DPEHPK3PXP"


def give_second_factor(user):
    if not user.authenticator_set.exists():
        TOTP.activate(user, SECRET)
        RecoveryCodes.activate(user)


def all_have_one(world):
    for user in world.users.values():
        give_second_factor(user)
    return []


def trader(world):
    give_second_factor(world.users["trader"])
    return [world.users["trader"].pk]


ACCESS = [
    get("live", ANYONE),
    get("metrics", ()),
    get("account_reauthenticate", SIGNED_IN),
    get("account_reset_password", ANYONE),
    get("account_reset_password_done", ANYONE),
    get("account_reset_password_from_key", ANYONE, lambda world: ["1", "stale"]),
    get("account_reset_password_from_key_done", ANYONE),
    get("mfa_index", SIGNED_IN),
    get("mfa_authenticate", ANYONE),
    get("mfa_activate_totp", SIGNED_IN),
    get("mfa_reauthenticate", SIGNED_IN, all_have_one),
    get("mfa_deactivate_totp", SIGNED_IN, all_have_one),
    get("mfa_view_recovery_codes", SIGNED_IN, all_have_one),
    get("mfa_generate_recovery_codes", SIGNED_IN, all_have_one),
    get("mfa_download_recovery_codes", SIGNED_IN, all_have_one),
    get("second-factors", STAFF),
    post("second-factors", STAFF, data=lambda world: {"roles": ["viewer"]}),
    get("reset-second-factor", STAFF, trader),
    post("reset-second-factor", STAFF, trader),
    get("api:second-factor-list", STAFF),
    get("api:second-factor-detail", STAFF, trader),
    post("api:second-factor-reset", STAFF, trader),
    get("api:second-factor-required-roles", STAFF),
    post("api:second-factor-required-roles", STAFF, data=lambda world: {"roles": ["viewer"]}, method="put"),
]
