from core.worker import run_queued
from portal.imports.services.uploading import receive
from tests.access import OPERATOR, SIGNED_IN, STAFF, TRADERS, Access, get, post
from tests.portal.uploads import OFFERS, file_of

IMPORTERS = TRADERS | STAFF | {"rival"}
UPLOADER = frozenset({"trader"})


def file(world):
    return {"file": file_of(*OFFERS)}


def upload(world):
    """The trader's own, ready to save. Its preview names one of our resources."""
    if not hasattr(world, "upload"):
        world.upload = receive(world.actor("trader"), world.market, file_of(*OFFERS), now=world.now)
        run_queued()
    return [world.upload.pk]


ACCESS = [
    # The first entry is a read, so the upload that it makes is not rolled back.
    get("upload", UPLOADER | OPERATOR, upload),
    post("upload", UPLOADER, upload, lambda world: {"time_zone": "UTC"}),
    post("discard-upload", UPLOADER, upload),
    get("import", IMPORTERS),
    post("import", IMPORTERS, data=file),
    get("import-template", SIGNED_IN, lambda world: ["telemetry", "csv"]),
    get("api:import-list", SIGNED_IN),
    post("api:import-list", IMPORTERS, data=file, format="multipart"),
    get("api:import-detail", UPLOADER | OPERATOR, upload),
    Access("api:import-detail", UPLOADER, upload, "delete"),
    post("api:import-check", UPLOADER, upload),
    post("api:import-confirm", UPLOADER, upload),
    get("api:import-template", SIGNED_IN, data=lambda world: {"kind": "telemetry"}),
]
