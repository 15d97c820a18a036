"""The two kinds of portal, started on loopback with the rush's market in a throw-away database."""

import json
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from portal import data_dir
from tests.portal.deployment import CHECKOUT, QUICK, Deployment
from tests.running import Server, clean_environment, serving, wait_for
from tests.servers import own_postgres

SITE = {"DJANGO_SETTINGS_MODULE": "benchmarks.rush_site"}


class RushDeployment(Deployment):
    def environment(self, service: str, **changes: str) -> dict[str, str]:
        """With production's own timings, in place of the tests' quick ones."""
        usual = super().environment(service, **SITE, **changes)
        return {name: value for name, value in usual.items() if name not in QUICK}


@contextmanager
def embedded(folder: Path, *sizes: int) -> Iterator[tuple[Server, dict]]:
    environment = clean_environment(PYTHONPATH=str(CHECKOUT), **SITE, **{data_dir.VARIABLE: str(folder)})
    market = _fill(environment, sizes)
    with serving("serve", env=environment) as server:
        yield server, market


@contextmanager
def production(folder: Path, *sizes: int) -> Iterator[tuple[Server, dict]]:
    """The compose file's Redis, gunicorn, clearing worker and beat."""
    with own_postgres() as postgres:
        postgres.create_database("regportal")
        deployment = RushDeployment(folder, postgres)
        market = _fill(deployment.environment("migrate"), sizes)
        try:
            deployment.start("redis", "web", "clearing-worker", "beat")
            wait_for(lambda: deployment.server.status("/api/v1/markets/") == 200)
            yield deployment.server, market
        finally:
            deployment.stop()


def _fill(environment: dict[str, str], sizes: tuple[int, ...]) -> dict:
    command = [sys.executable, "-m", "benchmarks.rush_market", *map(str, sizes)]
    return json.loads(subprocess.check_output(command, env=environment, cwd=CHECKOUT, timeout=600))
