from core.models import Change, Job
from core.services import jobs
from tests.access import OWNERS, SIGNED_IN, STAFF, TRADERS, get, post


def failed_job(world):
    job = jobs.enqueue(
        world.actor("trader"), world.market, "audits.tasks.score_telemetry", title="Pebble", now=world.now
    )
    Job.objects.filter(pk=job.pk).update(status=Job.Status.FAILED)
    return [job.pk]


def notice(world):
    return [world.ours.notices.first().pk]


ACCESS = [
    get("jobs", SIGNED_IN),
    get("job", OWNERS, failed_job),
    post("retry-job", TRADERS | STAFF, failed_job),
    get("notices", SIGNED_IN),
    post("dismiss-notice", TRADERS, notice),
    get("changes", SIGNED_IN),
    get("api:job-list", SIGNED_IN),
    get("api:job-detail", OWNERS, failed_job),
    post("api:job-retry", TRADERS | STAFF, failed_job),
    get("api:notice-list", SIGNED_IN),
    get("api:notice-detail", OWNERS, notice),
    post("api:notice-dismiss", TRADERS, notice),
    get("api:change-list", SIGNED_IN),
    get(
        "api:change-detail", OWNERS, lambda world: [Change.objects.filter(participant=world.ours).first().pk]
    ),
]
