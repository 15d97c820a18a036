"""A pytest plugin that marks tests by the fixtures they use, and starts the longest files first."""

import pytest

_IMPLIED = {
    "database": {"db", "transactional_db", "live_server", "django_db_setup"},
    "standalone": {"browser"},
}


@pytest.hookimpl(wrapper=True)
def pytest_collection_modifyitems(items):
    for item in items:
        used = set(getattr(item, "fixturenames", ()))
        if item.get_closest_marker("django_db"):
            used.add("db")
        for marker, fixtures in _IMPLIED.items():
            if used & fixtures:
                item.add_marker(marker)
    yield
    # Workers take a file at a time, and finish together only if the short ones are left for last.
    long = {item.path for item in items if any(map(item.get_closest_marker, ("standalone", "once")))}
    items.sort(key=lambda item: (item.path not in long, item.path))
