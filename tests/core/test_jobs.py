from datetime import date, timedelta

import pytest
from django.urls import reverse

from core.models import Job
from core.services import jobs
from core.worker import Done, RunningJob, job_task, run_queued
from rules.errors import Conflict, MissingData

calls = []


@job_task
def note_day(job: RunningJob, day: date) -> Done:
    job.progress(0.4, "Halfway")
    calls.append((day, job.actor.user.username, Job.objects.values_list("percent_done", "message").get()))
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
