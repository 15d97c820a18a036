"""Probes, metrics and logs."""

import json
import logging
from datetime import timedelta

import pytest
from django.test import Client
from prometheus_client.parser import text_string_to_metric_families

from core.models import Job
from core.services import jobs
from core.tasks import sweep_jobs
from market.models import SelectionSettings
from portal.operations.log_formats import JsonFormatter
from tests.world import HOURS


def test_a_portal_with_no_market_is_alive_but_not_ready(db, client):
    assert (client.get("/livez").status_code, client.get("/healthz").status_code) == (200, 503)


def test_probes_need_neither_https_nor_the_portals_host_name(world, settings):
    settings.SECURE_SSL_REDIRECT = True
    probe = Client(headers={"Host": "10.1.2.3:8000"})

    assert [probe.get(path).status_code for path in ("/livez", "/healthz", "/")] == [200, 200, 400]


@pytest.mark.parametrize(
    ("token", "sent", "status"), [("", "", 404), ("a", "", 401), ("a", "b", 401), ("a", "a", 200)]
)
def test_metrics_need_their_token(world, settings, client, token, sent, status):
    settings.METRICS_TOKEN = token

    assert client.get("/metrics", headers={"Authorization": f"Bearer {sent}"}).status_code == status


def test_metrics_give_job_lag_failures_and_the_hours_not_cleared(world, settings, client):
    settings.METRICS_TOKEN = "token"
    world.open_day()
    world.select([HOURS[0], HOURS[2]])
    SelectionSettings.objects.update_or_create(market=world.market, defaults={"watched_from": HOURS[0]})
    world.clock.move_to(HOURS[4] + timedelta(minutes=30), tick=False)
    for age_s, failed_hours_ago in [(90, None), (20, None), (500, 1), (600, 25)]:
        asked_at = world.now - timedelta(seconds=age_s)
        job = jobs.enqueue(world.actor("staff"), world.market, "task", title="A", now=asked_at, age_s=age_s)
        if failed_hours_ago:
            ended_at = world.now - timedelta(hours=failed_hours_ago)
            Job.objects.filter(pk=job.pk).update(status=Job.Status.FAILED, finished_at=ended_at)
    sweep_jobs()

    families = text_string_to_metric_families(
        client.get("/metrics", headers={"Authorization": "Bearer token"}).text
    )

    assert {
        (each.name, *each.labels.values()): each.value for family in families for each in family.samples
    } == {
        ("regportal_job_lag_seconds", "clearing"): 0,
        ("regportal_job_lag_seconds", "default"): 90,
        ("regportal_jobs_queued", "clearing"): 0,
        ("regportal_jobs_queued", "default"): 2,
        ("regportal_jobs_running", "clearing"): 0,
        ("regportal_jobs_running", "default"): 0,
        ("regportal_jobs_failed", "clearing"): 0,
        ("regportal_jobs_failed", "default"): 1,
        ("regportal_hours_not_cleared", "test"): 3,
        ("regportal_last_sweep_timestamp_seconds",): world.now.timestamp(),
    }


@pytest.fixture
def log_lines(caplog):
    caplog.set_level(logging.INFO, "portal")
    return lambda: [json.loads(JsonFormatter().format(record)) for record in caplog.records]


def test_a_request_is_logged_with_its_id_and_user_but_without_its_query(world, log_lines):
    reply = world.api("trader").get("/api/v1/offers/?price=13.57")

    [line] = log_lines()
    assert line["request_id"] == reply["X-Request-ID"]
    assert (line["path"], line["status"], line["user_id"]) == (
        "/api/v1/offers/",
        200,
        world.users["trader"].pk,
    )
    assert "13.57" not in json.dumps(line)


def test_the_key_of_a_password_reset_is_not_logged(world, client, log_lines):
    client.get("/accounts/password/reset/key/1-hidden/")

    assert [line["path"] for line in log_lines()] == ["/accounts/password/reset/key/…"]


@pytest.mark.parametrize(
    ("given", "is_kept"), [("from-the-proxy", True), ('a "forged" line', False), ("x" * 65, False)]
)
def test_a_callers_request_id_is_kept_only_if_it_is_plain(world, client, given, is_kept):
    assert (client.get("/", headers={"X-Request-ID": given})["X-Request-ID"] == given) == is_kept
