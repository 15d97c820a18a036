"""A portal's data on disk, for the tests that run it as real processes."""

import json
import sys
from types import SimpleNamespace

import pytest

from tests.portal.deployment import CHECKOUT, Deployment
from tests.running import REGPORTAL, clean_environment, run_command, succeeded
from tests.servers import own_postgres


@pytest.fixture(scope="module")
def seeded(tmp_path_factory):
    folder = tmp_path_factory.mktemp("embedded")
    environment = clean_environment(REGPORTAL_DATA_DIR=str(folder))
    command = [sys.executable, "-m", "tests.portal.seed"]
    told = json.loads(succeeded(run_command(command=command, env=environment, cwd=CHECKOUT)))
    return SimpleNamespace(folder=folder, resources=told["resources"], **told["tokens"])


@pytest.fixture(scope="module")
def moved(seeded, tmp_path_factory):
    """A deployment whose PostgreSQL has been given the seeded portal. No other service is started."""
    with own_postgres() as postgres:
        deployment = Deployment(tmp_path_factory.mktemp("production"), postgres)
        postgres.create_database("regportal")
        succeeded(deployment.run([*REGPORTAL, "move-to-postgres", "--data-dir", seeded.folder]))
        yield deployment
