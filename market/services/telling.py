"""Telling participants that an assignment changed within the hour."""

from collections.abc import Iterable, Mapping

from core.services import notices
from market.models import Award, SelectionRun


def tell_of_changes(run: SelectionRun, awards: Iterable[Award], earlier: Mapping[int, Award]) -> None:
    since = f"{run.effective_at.astimezone(run.market.zone):%H:%M %Z on %Y-%m-%d}"
    for award in awards:
        was_assigned = award.resource_id in earlier and earlier[award.resource_id].is_assigned_to_the_end
        if award.is_assigned_to_the_end != was_assigned:
            notices.notify(
                run.market,
                award.resource.lead_participant_id,
                key=f"assignment:{run.pk}:{award.resource_id}",
                subject=f"{award.resource} is {'off' if was_assigned else 'on'} regulation from {since}",
                body=f"{award.get_decision_display()}.",
                url=award.get_absolute_url(),
                now=run.ran_at,
            )
