"""A pytest plugin that marks tests by the fixtures they use, so that CI can pick its PostgreSQL pass."""

import pytest

_IMPLIED = {
    "database": {"db", "transactional_db", "live_server", "django_db_setup"},
    "standalone": {"browser"},
}


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        used = set(getattr(item, "fixturenames", ()))
        if item.get_closest_marker("django_db"):
            used.add("db")
        for marker, fixtures in _IMPLIED.items():
            if used & fixtures:
                item.add_marker(marker)
