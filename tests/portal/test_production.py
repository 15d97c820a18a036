"""The portal as real processes, under real faults.

One embedded portal is seeded. Production gets its data by moving that portal to PostgreSQL, and then runs
the commands of the compose file. A job is held halfway by locking a table that it needs.
"""

import gzip
import json
import re
import shutil
import signal
import sqlite3
import time
from contextlib import closing, contextmanager
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from itertools import count

import psycopg
import pytest
from celery import Celery
from django.test.client import BOUNDARY, MULTIPART_CONTENT, encode_multipart
from prometheus_client.parser import text_string_to_metric_families

from audits.models import Score
from rules.offers import values_of
from rules.operating_day import hour_of
from settlement.models import Line
from tests.portal.deployment import DOT_ENV, QUICK
from tests.portal.uploads import REQUIREMENTS, file_of
from tests.running import REGPORTAL, clean_environment, run_command, serving, succeeded, wait_for
from tests.servers import Process
from tests.world import DAY, HOURS, pdf_text, terms

pytestmark = pytest.mark.standalone

DEAD_AFTER_S = float(QUICK["JOB_DEAD_AFTER_S"])
_numbers = count(1)


@pytest.fixture(scope="module")
def production(moved):
    succeeded(moved.collect_static_files())
    try:
        moved.start("redis", "web", "clearing-worker", "worker", "beat")
        for service in ("beat", "web"):
            moved.wait_until_healthy(service)
        yield moved
    finally:
        moved.stop()


def submit_offer(server, seeded):
    """An offer like no other, as it was acknowledged."""
    values = values_of(terms(capacity_price=next(_numbers)))
    offer = {name: str(value) for name, value in values.items() if isinstance(value, Decimal)}
    day = datetime.now(UTC).date() + timedelta(days=4)
    body = {**offer, "available": True, "resource": seeded.resources[0], "operating_date": str(day)}
    return server.json("/api/v1/offers/", seeded.trader, body)


def assert_kept(server, seeded, offer):
    stored = server.json(f"/api/v1/offers/{offer['id']}/", seeded.trader)
    assert (stored["id"], stored["capacity_price"]) == (offer["id"], offer["capacity_price"])


def settle(server, seeded):
    return server.json("/api/v1/settlements/", seeded.staff, {"operating_date": str(DAY)})


def select(server, seeded):
    start = hour_of(datetime.now(UTC)) + timedelta(hours=1)
    return server.json("/api/v1/selections/", seeded.staff, {"start": start.isoformat()})


def statements(server, seeded):
    """Every version of every statement of the day, with its lines."""
    listed = server.everything(f"/api/v1/statements/?date={DAY}&history=true", seeded.staff)
    return [server.json(f"/api/v1/statements/{each['id']}/", seeded.staff) for each in listed]


def assert_one_whole_version_was_added(before, after):
    new = [each for each in after if each["id"] not in {old["id"] for old in before}]
    assert sorted(each["version"] for each in new) == [len(before) // 2 + 1] * 2
    for statement in new:
        assert sum(line["kind"] == "regulation_charge" for line in statement["lines"]) == len(HOURS)
        assert sum(Decimal(line["amount"]) for line in statement["lines"]) == Decimal(statement["net"])
    assert sum(Decimal(statement["net"]) for statement in new) == 0


@pytest.fixture
def unsettled(production, seeded):
    """The day's statements so far. A changed load means that settling again must issue a new version."""
    production.query("UPDATE settlement_loadobligation SET load_mwh = load_mwh + 7")
    return statements(production.server, seeded)


@contextmanager
def holding(production, model, mode="EXCLUSIVE"):
    """Lock a table. What is yielded waits until so many connections are held up."""
    blocked = "SELECT pid FROM pg_stat_activity WHERE wait_event_type = 'Lock'"
    with closing(psycopg.connect(production.postgres.url("regportal"))) as database:
        database.execute(f"LOCK TABLE {model._meta.db_table} IN {mode} MODE")
        yield lambda number=1: wait_for(lambda: len(production.query(blocked)) >= number)


def outcome(server, seeded, job):
    job = server.finished(job, seeded.staff)
    return job["status"], job["attempts"], job["errors"]


def miss_this_hour(production):
    """Make the present hour due. What is returned counts the runs that it has had since."""
    start = hour_of(datetime.now(UTC))
    withdraw = "UPDATE market_selectionrun SET is_current = false WHERE start = %s RETURNING id"
    earlier = production.query(withdraw, start)
    production.query("UPDATE market_selectionsettings SET watched_from = %s", start)
    runs = "SELECT id FROM market_selectionrun WHERE start = %s"
    return lambda: len(production.query(runs, start)) - len(earlier)


def metrics(production):
    bearer = {"Authorization": f"Bearer {DOT_ENV['METRICS_TOKEN']}"}
    with production.server.open("/metrics", headers=bearer) as response:
        families = text_string_to_metric_families(response.read().decode())
    return {(each.name, *each.labels.values()): each.value for family in families for each in family.samples}


# Running as the compose file says


def test_every_health_check_of_the_compose_file_passes(production):
    for service in ("redis", "web", "clearing-worker", "worker", "beat"):
        production.wait_until_healthy(service)

    assert production.is_healthy("postgres")


def test_the_deployment_check_is_clean(production):
    result = production.run([*REGPORTAL, "check", "--deploy", "--fail-level", "WARNING"])

    assert "no issues (0 silenced)" in succeeded(result)


def test_gunicorn_refuses_to_start_without_a_secret(production):
    result = production.run(production.command("web"), "web", SECRET_KEY="")

    assert result.returncode != 0
    assert "SECRET_KEY: In production this must be 50 or more random characters" in result.stderr


def test_the_migration_step_gives_a_new_database_a_market_and_an_administrator(production):
    url, command = production.postgres.create_database("fresh"), production.command("migrate")

    printed = succeeded(production.run(command, DATABASE_URL=url))

    assert DOT_ENV["REGPORTAL_ADMIN_PASSWORD"] not in printed
    assert production.postgres.query("fresh", "SELECT username, role FROM core_user") == [("admin", "staff")]
    assert production.postgres.query("fresh", "SELECT count(*) FROM core_market") == [(1,)]


def test_static_files_are_compressed_and_kept_for_good(production):
    pages = b"".join(map(production.server.fetch, ("/prices/", "/accounts/login/", "/api/v1/docs/")))
    urls = set(re.findall(r'"(/static/[^"]+\.(?:css|js))"', pages.decode()))

    assert len(urls) >= 6
    for url in urls:
        with production.server.open(url, headers={"Accept-Encoding": "gzip"}) as response:
            assert "immutable" in response.headers["Cache-Control"]
            if "portal" in url or "bundle" in url:
                assert gzip.decompress(response.read())


def test_a_forked_worker_reads_an_uploaded_file(production, seeded):
    server, body = production.server, encode_multipart(BOUNDARY, {"file": file_of(*REQUIREMENTS)})

    with server.open("/api/v1/imports/", seeded.staff, body, {"Content-Type": MULTIPART_CONTENT}) as response:
        job = json.load(response)

    assert outcome(server, seeded, job) == ("succeeded", 1, [])
    assert server.json(job["upload"], seeded.staff)["status"] == "saved"


def test_clearing_goes_on_while_rescoring_fills_the_default_queue(production, seeded):
    server = production.server

    def rescore(resource):
        days = {"resource": resource, "first_date": str(DAY), "last_date": str(DAY)}
        return server.json("/api/v1/scores/rescore/", seeded.staff, days)

    with holding(production, Score, "ACCESS EXCLUSIVE") as wait_until_held:
        long_jobs = []
        for held, resource in enumerate(seeded.resources[:2], 1):
            long_jobs.append(rescore(resource))
            wait_until_held(held)
        waiting, held_at = rescore(seeded.resources[2]), time.monotonic()

        wait_for(miss_this_hour(production))
        assert outcome(server, seeded, select(server, seeded)) == ("succeeded", 1, [])

        time.sleep(max(0, held_at + DEAD_AFTER_S + 1.5 - time.monotonic()))
        assert server.json(waiting["url"], seeded.staff)["status"] == "queued"
        assert metrics(production)["regportal_job_lag_seconds", "default"] > DEAD_AFTER_S

    # They reported no progress for longer than a dead job is given, and were not restarted.
    assert [outcome(server, seeded, job) for job in [*long_jobs, waiting]] == [("succeeded", 1, [])] * 3


def test_a_request_id_follows_its_job_into_the_workers_log(production, seeded, unsettled):
    server, body = production.server, {"operating_date": str(DAY)}
    with server.open("/api/v1/settlements/", seeded.staff, body, {"X-Request-ID": "follow-me"}) as response:
        job = json.load(response)
    assert outcome(server, seeded, job) == ("succeeded", 1, [])

    def told(service):
        return [line for line in production.log_lines(service) if line.get("request_id") == "follow-me"]

    assert (told("web")[-1]["status"], told("web")[-1]["address"]) == (202, "203.0.113.7")
    assert {line["job_id"] for line in told("worker")} == {job["id"]}
    pdf = server.fetch(f"/api/v1/statements/{statements(server, seeded)[0]['id']}/pdf/", seeded.staff)
    assert "Fri 1 May 2026" in pdf_text(pdf)


# Faults


def test_a_worker_killed_halfway_through_a_statement_leaves_nothing_and_the_job_resumes(
    production, seeded, unsettled
):
    server = production.server
    with holding(production, Line) as wait_until_held:
        job = settle(server, seeded)
        wait_until_held()
        production.processes["worker"].kill()
        assert statements(server, seeded) == unsettled
    production.start("worker")

    assert outcome(server, seeded, job) == ("succeeded", 2, [])
    assert_one_whole_version_was_added(unsettled, statements(server, seeded))


def test_when_the_database_crashes_mid_job_offers_are_kept_and_the_job_resumes(production, seeded, unsettled):
    server = production.server
    with holding(production, Line) as wait_until_held:
        job = settle(server, seeded)
        wait_until_held()
        offer = submit_offer(server, seeded)
        production.postgres.stop()
    try:
        paths = ("/livez", "/healthz", "/api/v1/offers/", "/")
        assert [server.status(path, seeded.trader) for path in paths] == [200, 503, 503, 503]
    finally:
        production.postgres.start()

    assert outcome(server, seeded, job) == ("succeeded", 2, [])
    assert_one_whole_version_was_added(unsettled, statements(server, seeded))
    assert_kept(server, seeded, offer)


def test_when_redis_hangs_and_then_dies_with_its_queue_offers_are_taken_and_jobs_resume(
    production, seeded, unsettled
):
    server, redis, worker = production.server, production.processes["redis"], production.processes["worker"]
    worker.send(signal.SIGSTOP)
    try:
        lost, offers, unsent = settle(server, seeded), [], []
        for fault in (lambda: redis.send(signal.SIGSTOP), redis.kill):
            fault()
            # Neither reply could come if it waited for Redis, which stays down until both have.
            offers.append(submit_offer(server, seeded))
            unsent.append(select(server, seeded))
            assert server.status("/healthz") == 200
    finally:
        redis.kill()
        worker.send(signal.SIGCONT)
        production.start("redis")

    assert {outcome(server, seeded, job)[0] for job in [lost, *unsent]} == {"succeeded"}
    assert_one_whole_version_was_added(unsettled, statements(server, seeded))
    for offer in offers:
        assert_kept(server, seeded, offer)


def test_a_task_that_is_delivered_again_while_it_runs_and_afterwards_runs_once(production, seeded, unsettled):
    server, url = production.server, production.environment("worker")["CELERY_BROKER_URL"]

    with Celery(broker=url, set_as_current=False, fixups=[]) as sender:

        def deliver_again():
            sender.send_task(task, args=[job["id"]], queue="default")

        with holding(production, Line) as wait_until_held:
            job = settle(server, seeded)
            [(task,)] = production.query("SELECT task FROM core_job WHERE id = %s", job["id"])
            wait_until_held()
            deliver_again()
            wait_for(lambda: ignored(production, job) >= 1)
        server.finished(job, seeded.staff)
        so_far = ignored(production, job)
        deliver_again()
        wait_for(lambda: ignored(production, job) > so_far)

    assert outcome(server, seeded, job) == ("succeeded", 1, [])
    assert_one_whole_version_was_added(unsettled, statements(server, seeded))


def ignored(production, job):
    return sum(
        line["message"].startswith(f"Job {job['id']} is not waiting")
        for line in production.log_lines("worker")
    )


def test_two_schedulers_clear_a_missed_hour_once(production, seeded):
    folder = production.folder / "second"
    environment = production.environment("beat", REGPORTAL_DATA_DIR=str(folder))
    second = Process(production.command("beat"), production.folder / "second.log", env=environment).start()
    try:
        wait_for((folder / "beat-alive").exists)
        new_runs = miss_this_hour(production)
        wait_for(new_runs)
        time.sleep(2.5)  # Each scheduler looks twice more.
    finally:
        second.kill()

    assert new_runs() == 1
    assert metrics(production)["regportal_hours_not_cleared", "test"] == 0


def test_an_embedded_server_killed_mid_job_keeps_its_offers_and_resumes(seeded, tmp_path):
    folder = shutil.copytree(seeded.folder, tmp_path / "data")
    database = sqlite3.connect(folder / "portal.sqlite3", isolation_level=None, timeout=60)
    endless = "SELECT count(*) FROM " + ", ".join(f"django_migrations m{n} " for n in range(12))
    database.execute(f"CREATE TRIGGER hold BEFORE INSERT ON {Line._meta.db_table} BEGIN {endless}; END")

    with serving("serve", "--data-dir", folder, env=clean_environment(JOB_HEARTBEAT_S="1.5")) as server:
        second = run_command("serve", "--port", 0, "--data-dir", folder)
        offer, job = submit_offer(server, seeded), settle(server, seeded)
        wait_for((folder / f"job-{job['id']}-alive").exists)
        server.process.kill()
    assert database.execute("SELECT count(*) FROM settlement_statement").fetchone() == (0,)
    database.execute("DROP TRIGGER hold")
    database.close()

    with serving("serve", "--data-dir", folder) as server:
        assert outcome(server, seeded, job) == ("succeeded", 2, [])
        assert_one_whole_version_was_added([], statements(server, seeded))
        assert_kept(server, seeded, offer)
    assert second.returncode == 1
    assert "A portal is already running on" in second.stderr
