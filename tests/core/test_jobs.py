import time
from concurrent.futures import ThreadPoolExecutor
from datetime import date, timedelta
from threading import Barrier

import pytest
from django.db import OperationalError, connection, transaction
from django.urls import reverse
from django.utils import timezone

from core.models import Job, Market, Notice
from core.services import jobs, notices
from core.worker import Done, RunningJob, job_task, run_queued
from rules.errors import Conflict, MissingData
from tests.servers import free_port

calls = []


@job_task
def note_day(job: RunningJob, day: date) -> Done:
    job.progress(0.4, "Halfway")
    calls.append((day, job.actor.user.username, Job.objects.values_list("percent_done", "message").get()))
    if day.day == 7:
        raise OperationalError("The connection was lost.")
    if day.day == 13:
        raise MissingData.because("unlucky", "That day has no data.")
    return Done(f"Noted {1 / (day.day - 1):.1f}.", "/somewhere/")


@pytest.fixture
def ask(world):
    calls.clear()

    def ask(day=3):
        actor = world.actor("staff")
        return jobs.enqueue(
            actor, world.market, note_day.name, title="Note", now=world.now, day=date(2026, 5, day)
        )

    return ask


def outcome(job):
    job.refresh_from_db()
    return job.status, job.message or [problem.message for problem in job.problems]


def test_a_task_gets_typed_arguments_acts_as_its_asker_and_shows_progress(ask):
    job = ask()
    run_queued()

    assert calls == [(date(2026, 5, 3), "staff", (40, "Halfway"))]
    assert outcome(job) == ("succeeded", "Noted 0.5.")
    assert (job.percent_done, job.result_url) == (100, "/somewhere/")


def test_a_message_that_is_delivered_twice_runs_once(ask):
    job = ask()
    note_day.apply(args=[job.pk])
    note_day.apply(args=[job.pk])

    assert len(calls) == 1


def test_work_that_is_waiting_is_not_queued_again_but_finished_work_is(ask):
    first = ask()
    assert ask() == first
    run_queued()

    assert ask() != first


def test_a_job_is_announced_only_once_its_transaction_commits(ask, django_capture_on_commit_callbacks):
    wake_up = jobs.wake_ups[jobs.DEFAULT_QUEUE]
    wake_up.clear()
    with django_capture_on_commit_callbacks(execute=True):
        ask()
        assert not wake_up.is_set()

    assert wake_up.is_set()


def test_a_refusal_shows_its_cause_on_the_job_page_with_a_retry(ask, world):
    job, staff = ask(day=13), world.browser("staff")
    run_queued()

    assert "That day has no data." in staff.get(job.get_absolute_url()).text
    staff.post(reverse("retry-job", args=[job.pk]))
    assert outcome(job) == ("queued", [])


def test_a_crash_fails_the_job_without_showing_the_exception_text(ask):
    job = ask(day=1)
    run_queued()

    status, [message] = outcome(job)
    assert status == "failed"
    assert "ZeroDivisionError" in message
    assert "division by zero" not in message


@pytest.mark.parametrize(("day", "is_shown"), [(13, False), (1, True)])
def test_the_home_page_shows_a_crash_but_not_a_refusal_that_its_asker_has_seen(ask, world, day, is_shown):
    ask(day)
    run_queued()

    assert ("1 job failed" in world.browser("staff").get("/").text) == is_shown


def test_only_a_failed_job_can_be_retried(ask, world):
    with pytest.raises(Conflict):
        jobs.retry(world.actor("staff"), ask(), now=world.now)


@pytest.mark.parametrize(
    ("silent_s", "attempts", "status"), [(29, 1, "running"), (30, 1, "queued"), (30, 3, "failed")]
)
def test_the_sweep_restarts_a_job_whose_worker_died_up_to_three_times(ask, world, silent_s, attempts, status):
    job = ask()
    Job.objects.update(status=Job.Status.RUNNING, attempts=attempts)
    jobs.sweep(now=world.now + timedelta(seconds=silent_s))

    assert outcome(job)[0] == status


def test_a_job_page_polls_until_the_job_is_finished(ask, world):
    job, staff = ask(), world.browser("staff")
    assert "hx-get" in staff.get(job.get_absolute_url(), headers={"HX-Request": "true"}).text
    run_queued()

    finished = staff.get(job.get_absolute_url(), headers={"HX-Request": "true"}).text
    assert "hx-get" not in finished
    assert 'href="/somewhere/"' in finished


def test_a_job_that_loses_the_database_is_started_again_and_not_failed(ask, world):
    job = ask(day=7)
    run_queued()
    jobs.sweep(now=world.now + timedelta(seconds=30))

    assert outcome(job)[0] == "queued"


def in_a_thread(function):
    def run(*arguments):
        try:
            return function(*arguments)
        finally:
            connection.close()

    return run


@job_task
def hold_a_transaction(job: RunningJob) -> Done:
    with transaction.atomic():
        Market.objects.update(name="Being written")
        job.progress(0.5, "Halfway")
        time.sleep(1.5)
    with ThreadPoolExecutor() as pool:
        pool.submit(in_a_thread(lambda: jobs.sweep(now=timezone.now()))).result()
    return Done("Held.")


def test_a_job_shows_life_all_through_a_long_transaction_of_its_own(transactional_db, world, settings):
    settings.JOB_HEARTBEAT_S, settings.JOB_DEAD_AFTER_S = 0.05, 1
    world.clock.move_to(world.now, tick=True)
    job = jobs.enqueue(
        world.actor("staff"), world.market, hold_a_transaction.name, title="Hold", now=world.now
    )

    hold_a_transaction.apply(args=[job.pk], throw=True)

    assert outcome(job) == ("succeeded", "Held.")


def test_schedulers_that_act_at_once_queue_one_job_and_send_one_email(
    transactional_db, ask, world, mailoutbox
):
    notices.notify(world.market, None, key="once", subject="Once", body="", url="/", now=world.now)
    together = Barrier(4)

    def act(_):
        together.wait()
        with transaction.atomic():
            ask()
            time.sleep(0.05)
        together.wait()
        notices.email_new_notices(now=world.now)

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(in_a_thread(act), range(4)))

    assert (Job.objects.count(), [mail.subject for mail in mailoutbox]) == (1, ["[Test market] Once"])


def test_a_notice_that_the_mail_server_did_not_take_is_left_for_the_next_try(world, settings):
    notices.notify(world.market, None, key="later", subject="Later", body="", url="/", now=world.now)
    settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
    settings.EMAIL_HOST, settings.EMAIL_PORT = "127.0.0.1", free_port()

    notices.email_new_notices(now=world.now)

    assert Notice.objects.get(key="later").emailed_at is None
