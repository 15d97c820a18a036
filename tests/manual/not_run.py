"""The examples that are not run here: each page, words from the example, and what stands in for running it.

That is a test that does the same, or else the reason why nothing can.
"""

PRODUCTION = "tests/portal/test_production.py::"
BACKUPS = "tests/portal/test_backups.py::"
NO_DOCKER = "It needs a Docker engine."

NOT_RUN = {
    "README.md": {
        "scripts/demo": "These two install into the checkout, and the second is what runs this test.",
    },
    "docs/api.md": dict.fromkeys(
        ["openapi-python-client generate", "from portal_client"],
        "tests/journeys/test_developer.py",
    ),
    "docs/commands.md": {
        "regportal demo --day": (
            "tests/portal/test_demo.py::test_a_real_day_is_cleared_scored_and_settled_with_every_hour_in_balance"
        ),
    },
    "docs/operations.md": {
        "docker compose up": f"{PRODUCTION}test_every_health_check_of_the_compose_file_passes",
        "docker compose exec": NO_DOCKER,
        'docker compose run --rm --volume "$PWD/regportal-data': NO_DOCKER,
        "DATABASE_URL=postgres": (
            f"{BACKUPS}test_a_portal_that_is_moved_backed_up_and_restored_on_postgresql_has_every_row_as_it_was"
        ),
    },
    "docs/upgrading.md": {
        "scripts/check-upgrade": "CI runs it as a step of its own.",
    },
}


def is_run(block):
    return not any(words in block.text for words in NOT_RUN.get(block.page, ()))
