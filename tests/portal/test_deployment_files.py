"""What can be checked of the compose file and the Dockerfile without an engine."""

import re
import tomllib

import pytest

from portal.celery import URGENT, app
from portal.operations import production
from rules.errors import InvalidInput
from tests.portal.deployment import CHECKOUT, COMPOSE, DOT_ENV, IMAGE, SERVICES, instructions

OURS = {name: service for name, service in SERVICES.items() if "build" in service}
COMPLETE = {**DOT_ENV, "DATABASE_URL": "postgres:///a", "CELERY_BROKER_URL": "redis://b", "STATIC_ROOT": "/c"}


def test_every_lasting_service_has_a_health_check_and_restarts():
    lasting = {name for name, each in SERVICES.items() if each.get("healthcheck") and each["restart"] != "no"}

    assert lasting == {"postgres", "redis", "web", "clearing-worker", "worker", "beat"}


def test_nothing_of_ours_starts_before_the_migration_has_succeeded():
    assert OURS["migrate"]["depends_on"] == {"postgres": {"condition": "service_healthy"}}
    for name in OURS.keys() - {"migrate"}:
        assert OURS[name]["depends_on"]["migrate"] == {"condition": "service_completed_successfully"}


def test_nothing_runs_as_root_and_only_the_web_port_is_published_on_loopback():
    assert instructions("USER") == ["regportal"]
    assert {name: each.get("user") for name, each in SERVICES.items() if name not in OURS} == {
        "postgres": "postgres",
        "redis": "redis",
    }
    assert [port for each in SERVICES.values() for port in each.get("ports", [])] == ["127.0.0.1:8000:8000"]


def test_no_secret_has_a_default():
    is_secret = re.compile("SECRET|PASSWORD|TOKEN|AUTH").search
    stated = [(name, value) for each in SERVICES.values() for name, value in each["environment"].items()]
    secrets = [value for name, value in stated if is_secret(name)]
    in_urls = [found[1] for _, value in stated if (found := re.search("://[^:]*:(.*)@", value))]

    assert len(secrets) > 5
    assert len(in_urls) > 5
    assert [each for each in secrets + in_urls if not re.fullmatch(r"\$\{\w+:(\?[^}]+|-)\}", each)] == []
    assert not any(map(is_secret, IMAGE.envs))


def test_the_data_and_the_caches_are_on_volumes_that_the_user_owns():
    mounts = dict(volume.split(":") for each in SERVICES.values() for volume in each.get("volumes", []))
    [owned] = [line.split() for line in instructions("RUN") if "--owner regportal" in line]

    assert mounts.keys() == COMPOSE["volumes"].keys()
    assert mounts["postgres-data"] == "/var/lib/postgresql/data"
    assert IMAGE.envs["REGPORTAL_DATA_DIR"] == mounts["portal-data"] in owned
    assert IMAGE.envs["NUMBA_CACHE_DIR"].startswith(mounts["portal-cache"])
    assert mounts["portal-cache"] in owned


def test_the_build_is_given_all_that_the_wheel_needs_and_nothing_else():
    project = tomllib.loads((CHECKOUT / "pyproject.toml").read_text())
    packaged = project["tool"]["hatch"]["build"]["targets"]["wheel"]["only-include"]
    rules = [line for line in (CHECKOUT / ".dockerignore").read_text().splitlines() if line[0] != "#"]

    assert rules[0] == "*"
    assert {rule[1:] for rule in rules if rule[0] == "!"} == {
        *packaged,
        *("README.md", "constraints.txt", "pyproject.toml"),
    }


def test_the_image_has_the_system_packages_that_a_checkout_needs():
    needed = re.search(r"packages=\((.*)\)", (CHECKOUT / "scripts/install").read_text())[1].split()

    assert {*needed, "postgresql-client"} <= set(instructions("RUN")[0].split())


def test_every_scheduled_task_exists():
    app.loader.import_default_modules()

    assert URGENT <= app.conf.beat_schedule.keys() <= app.tasks.keys()


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("SECRET_KEY", ""),
        ("SECRET_KEY", "change me"),
        ("SECRET_KEY", "x" * 64),
        ("PORTAL_URL", "http://portal.example.invalid"),
        ("DATABASE_URL", "sqlite:///portal.db"),
        ("CELERY_BROKER_URL", ""),
        ("STATIC_ROOT", ""),
    ],
)
def test_production_names_a_setting_that_is_missing_or_unsafe(name, value):
    with pytest.raises(InvalidInput) as refused:
        production.check(COMPLETE | {name: value})

    assert [problem.field for problem in refused.value.problems] == [name]
