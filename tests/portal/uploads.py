"""Files to upload, and a user who takes them through the import pages."""

from html import unescape

from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from core.worker import run_queued
from portal.imports.models import Upload
from tests.core.files.samples import OFFER_HEADER, text

OFFERS = (OFFER_HEADER, "2026-05-09,,Millstream,10,250,100,13.57,0.20")
REQUIREMENTS = ("date,hour_ending,capacity_mw,service_mw", "2026-05-09,1,80,800", "2026-05-09,2,85,850")
# Chicago time, in kW, with output negative.
HISTORIAN = (
    "Stamp;U1.AGC.SP;U1.NET",
    "29.04.2026 07:00:00;-150000;-149500",
    "29.04.2026 07:00:02;-151000;I/O Timeout",
    "29.04.2026 07:00:04;-152000;-150250",
)
HISTORIAN_FORM = {
    "column_time": "Stamp",
    "column_setpoint_mw": "U1.AGC.SP",
    "column_actual_mw": "U1.NET",
    "unit": "kW",
    "sign": "all",
    "time_zone": "America/Chicago",
    "resource": "Millstream",
}


def file_of(*lines, content=None):
    return SimpleUploadedFile("private notes.csv", content or text(*lines))


class Uploader:
    """Each step runs its job, and leaves the upload's page in `page`."""

    def __init__(self, world, role):
        self.client = world.browser(role)

    def send(self, *lines, content=None):
        self.url = self.client.post(reverse("import"), {"file": file_of(*lines, content=content)}).url
        return self.wait()

    def submit(self, **changes):
        """Post the options as the page holds them, with any changes."""
        values = {field.name: field.value() for field in self.page.context["form"]}
        held = {name: value for name, value in values.items() if value is not None}
        assert self.client.post(self.url, held | changes).status_code == 302
        return self.wait()

    def save(self):
        return self.submit(save="")

    def wait(self):
        run_queued()
        self.page = self.client.get(self.url)
        self.text = unescape(self.page.text)
        self.upload = Upload.objects.get(pk=self.page.context["upload"].pk)
        return self
