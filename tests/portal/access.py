from tests.access import ANYONE, SIGNED_IN, get

ACCESS = [
    get("home", ANYONE),
    get("other-markets", SIGNED_IN),
    get("health", ANYONE),
    get("account_login", ANYONE),
    get("account_logout", ANYONE),
    get("account_inactive", ANYONE),
    get("account_change_password", SIGNED_IN),
    get("api:api-root", SIGNED_IN),
    get("api:schema", ANYONE),
    get("api:docs", ANYONE),
]
