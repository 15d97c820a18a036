"""Someone at a browser, who types no address but the portal's own and goes by what the pages say."""

from playwright.sync_api import expect

from core.worker import run_queued
from tests.world import PASSWORD

expect.set_options(timeout=60_000)


class Visitor:
    def __init__(self, page):
        self.page, self.main = page, page.get_by_role("main")

    def sign_in(self, username):
        self.page.context.clear_cookies()
        self.page.goto("/accounts/login/")
        self.send("Sign in", {"Username": username, "Password": PASSWORD})

    def choose(self, entry):
        self.page.get_by_role("navigation", name="Main").get_by_role("link", name=entry, exact=True).click()

    def follow(self, link):
        self.main.get_by_role("link", name=link).first.click()

    def send(self, button, fields=None):
        """Fill in some fields by their labels, and press a button."""
        for label, value in (fields or {}).items():
            field = self.main.get_by_label(label).first
            is_a_list = field.evaluate("field => field.tagName") == "SELECT"
            field.select_option(label=value) if is_a_list else field.fill(value)
        self.main.get_by_role("button", name=button, exact=True).first.click()

    def wait_for_job(self):
        expect(self.main.get_by_role("progressbar")).to_be_visible()
        run_queued()

    def import_file(self, lines):
        self.choose("Import")
        file = {"name": "export.csv", "mimeType": "text/csv", "buffer": "\n".join([*lines, ""]).encode()}
        self.main.get_by_label("File", exact=True).set_input_files(file)
        for button in ("Upload and preview", "Confirm and save"):
            self.send(button)
            self.wait_for_job()
        expect(self.main.get_by_role("heading", level=1)).to_contain_text("Saved")

    def sees(self, text):
        expect(self.main).to_contain_text(text)
