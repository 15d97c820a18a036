from django.core.files.uploadedfile import SimpleUploadedFile

from tests.access import ANYONE, SIGNED_IN, STAFF, TRADERS, get, post

IMPORTERS = TRADERS | STAFF | {"rival"}


def file(world):
    return {"file": SimpleUploadedFile("a.csv", b"date,hour_ending,capacity_mw\n2026-05-09,1,80\n")}


ACCESS = [
    get("home", ANYONE),
    get("health", ANYONE),
    get("account_login", ANYONE),
    get("account_logout", ANYONE),
    get("account_inactive", ANYONE),
    get("account_change_password", SIGNED_IN),
    get("import", IMPORTERS),
    post("import", IMPORTERS, data=file),
    post("api:import-list", IMPORTERS, data=file, format="multipart"),
    get("api:api-root", SIGNED_IN),
    get("api:schema", ANYONE),
    get("api:docs", ANYONE),
]
