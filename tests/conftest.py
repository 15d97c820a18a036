"""Fixtures for every test. `tests/world.py` describes the small market that most of them use."""

import gc
import os
import shutil

import pytest
from django.core.cache import cache
from hypothesis import settings
from playwright.sync_api import sync_playwright

from portal.celery import app
from tests.world import NOW, World

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")
# With so many modules loaded, collecting at the usual rate takes a tenth of the run.
gc.set_threshold(50_000, 20, 50)


@pytest.fixture
def clock(time_machine):
    """The clock of pages, the API and jobs, stopped at `NOW`. Move it with `clock.move_to`."""
    time_machine.move_to(NOW, tick=False)
    return time_machine


@pytest.fixture(scope="session")
def registered_tasks():
    """Celery runs Django's system checks each time that it looks for tasks."""
    app.loader.import_default_modules()


@pytest.fixture
def world(db, clock, registered_tasks, request):
    cache.clear()
    marker = request.node.get_closest_marker("rulebook")
    return World(clock, *(marker.args if marker else ()))


@pytest.fixture
def settled(world):
    """The world after `DAY` has been offered, selected, scored, audited and settled."""
    world.live_through_day()
    return world


@pytest.fixture(scope="module")
def browser():
    # The headless shell is the same engine without the windows, and opens a page in half the time.
    installed = map(shutil.which, ("chromium-headless-shell", "chromium", "chromium-browser"))
    chromium = os.environ.get("CHROMIUM") or next(filter(None, installed), None)
    if not chromium:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(
            "Install Chromium, or set CHROMIUM to its path."
        )
    with pytest.MonkeyPatch.context() as patch, sync_playwright() as playwright:
        # Playwright runs an event loop on this thread, which Django would mistake for async code.
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "1")
        arguments = ["--disable-background-networking", "--disable-component-update", "--disable-gpu"]
        yield playwright.chromium.launch(executable_path=chromium, args=arguments)


@pytest.fixture
def page(browser, live_server):
    """A browser page on a live server. A script error, or a request to another host, fails the test."""
    context = browser.new_context(base_url=live_server.url, viewport={"width": 1360, "height": 900})
    context.set_default_timeout(60_000)
    page, faults = context.new_page(), []
    page.on("pageerror", lambda error: faults.append(str(error)))
    page.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
    own = (live_server.url, "data:", "blob:")
    page.on("request", lambda request: request.url.startswith(own) or faults.append(request.url))
    yield page
    context.close()
    assert faults == []
