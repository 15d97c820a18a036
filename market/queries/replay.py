"""Solving a stored run again, to show that its inputs give its result."""

from dataclasses import fields

from market.models import SelectionRun
from market.run_inputs import RunInputs, stored_result
from rules.selection import Selection


def replay_differences(run: SelectionRun) -> list[str]:
    """The parts of the result that come out differently. Only the run's own row is read."""
    stored, again = stored_result(run), RunInputs.of(run).solve()
    return [
        each.name for each in fields(Selection) if getattr(stored, each.name) != getattr(again, each.name)
    ]
