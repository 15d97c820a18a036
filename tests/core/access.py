from core.actor import COMMAND_LINE
from core.models import Change, Job
from core.services import accounts, jobs
from tests.access import ANYONE, OWNERS, SIGNED_IN, STAFF, TRADERS, generator, get, post


def failed_job(world):
    job = jobs.enqueue(
        world.actor("trader"), world.market, "audits.tasks.score_telemetry", title="Pebble", now=world.now
    )
    Job.objects.filter(pk=job.pk).update(status=Job.Status.FAILED)
    return [job.pk]


def notice(world):
    return [world.ours.notices.first().pk]


def token(world):
    return [accounts.create_token(COMMAND_LINE, world.users["trader"], name="Old", now=world.now)[0].pk]


ACCESS = [
    get("resources", SIGNED_IN),
    get("resource-details", OWNERS, generator),
    get("jobs", SIGNED_IN),
    get("job", OWNERS, failed_job),
    post("retry-job", TRADERS | STAFF, failed_job),
    get("notices", SIGNED_IN),
    post("dismiss-notice", TRADERS, notice),
    get("changes", SIGNED_IN),
    get("tokens", SIGNED_IN),
    post("tokens", SIGNED_IN, data=lambda world: {"name": "Mine"}),
    post("revoke-token", TRADERS | STAFF, token),
    get("api:market-list", ANYONE),
    get("api:market-detail", ANYONE, lambda world: [world.market.pk]),
    get("api:participant-list", SIGNED_IN),
    get("api:participant-detail", OWNERS, lambda world: [world.ours.pk]),
    get("api:resource-list", SIGNED_IN),
    get("api:resource-detail", OWNERS, generator),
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
