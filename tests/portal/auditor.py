"""Checks a page's HTML in Chromium: axe in both themes, and the layout at phone width."""

import re
from importlib.resources import files
from pathlib import Path
from urllib.parse import urlsplit

from django.contrib.staticfiles import finders

ORIGIN = "http://testserver"
DESKTOP, PHONE = {"width": 1360, "height": 900}, {"width": 360, "height": 740}

# Plotly takes longer to start than all the rest of a page's check. `test_browser.py` runs axe on a chart.
_LEFT_OUT = ("plotly/plotly.min.js", "js/charts.js")


class Auditor:
    """Serves the browser the HTML that it is handed, with the portal's own static files."""

    def __init__(self, browser):
        self.context = browser.new_context()
        self.context.add_init_script(path=files("axe_playwright_python") / "axe.min.js")
        self.context.add_init_script(path=Path(__file__).with_suffix(".js"))
        self.context.route("**/*", self._answer)
        self.page = self.context.new_page()
        self.page.on("pageerror", lambda error: self._script_errors.append(str(error)))
        self._seen = set()

    def is_new(self, template, html):
        """Whether this shows a kind of element that no earlier page from its template did."""
        tags = re.findall(r"<(\w+)([^>]*)>", html.partition("<main")[2])
        kinds = {(template, tag, *re.findall(r'(?:class|role|type)="([^"]*)"', rest)) for tag, rest in tags}
        is_new = not kinds <= self._seen
        self._seen |= kinds
        return is_new

    def faults(self, html, with_frame=False):
        self._html, self._script_errors = html, []
        self.page.set_viewport_size(PHONE)
        self.page.goto(ORIGIN)
        found = self.page.evaluate("auditPhone()")
        self.page.set_viewport_size(DESKTOP)
        return found + self.page.evaluate("auditDesktop", with_frame) + self._script_errors

    def _answer(self, route):
        path = urlsplit(route.request.url).path
        if route.request.is_navigation_request():
            route.fulfill(body=self._html, content_type="text/html; charset=utf-8")
        elif not path.startswith("/static/") or path.endswith(_LEFT_OUT):
            route.fulfill(status=204, content_type="text/javascript")
        else:
            route.fulfill(path=finders.find(path.removeprefix("/static/")))
