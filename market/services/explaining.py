"""Break-even prices and what-ifs.

Both are worked from rivals' offers, so they wait until the hour has ended, say no more than the resource's
own result, and can be switched off.
"""

from collections.abc import Mapping
from dataclasses import asdict, replace
from datetime import date, datetime, timedelta
from decimal import ROUND_CEILING, Decimal
from typing import Any

from django.db import transaction

from core.actor import Actor
from core.models import Job, Market, Participant, Permission, Resource
from core.services import jobs
from market.circumstances import with_expected_mileage
from market.models import Award, BreakEven, SelectionRun, WhatIf
from market.queries.selection import settings_of
from market.queries.signals import signal_mileages
from market.run_inputs import Entrant, RunInputs, stored_result
from rules.errors import Conflict, InvalidInput, MissingData, NotAllowed, Problem, TooOften
from rules.money import CENT
from rules.offers import OfferTerms, values_of
from rules.operating_day import HOUR
from rules.resources import ResourceFacts
from rules.selection import Expectation, Selection, Standing

WORK_OUT_BREAK_EVENS = "market.tasks.work_out_break_evens"
WHAT_IF_WINDOW = timedelta(hours=24)


def request_break_evens(actor: Actor, resource: Resource, day: date, *, now: datetime) -> Job:
    _require_reader(actor, resource)
    _require_break_evens_on(actor, resource.market)
    title = f"Work out the break-even prices of {resource} for {day}"
    return jobs.enqueue(
        actor, resource.market, WORK_OUT_BREAK_EVENS, title=title, now=now, resource_id=resource.pk, day=day
    )


def may_see_break_evens(actor: Actor, market: Market) -> bool:
    return actor.can(Permission.READ_ALL) or settings_of(market).shows_break_even


def break_even(actor: Actor, award: Award, *, now: datetime) -> BreakEven:
    """The capacity offer below which the resource wins the hour's opening run. It is solved only once."""
    _require_reader(actor, award.resource)
    _require_break_evens_on(actor, award.resource.market)
    _require_ended(award, now)
    key = {"run_id": award.run.opening_id, "resource": award.resource}
    if kept := BreakEven.objects.filter(**key).first():
        return kept
    verdict, price = _solve_break_even(_opening_run(award), award.resource)
    return BreakEven.objects.get_or_create(**key, defaults={"verdict": verdict, "capacity_price": price})[0]


def try_offer(actor: Actor, award: Award, terms: OfferTerms, *, now: datetime) -> WhatIf:
    """Solve the hour's opening run with another offer. A question that was asked before costs nothing."""
    resource, run = award.resource, _opening_run(award)
    actor.require_for(resource.lead_participant_id, Permission.TRADE)
    if not settings_of(resource.market).allows_what_if:
        raise Conflict.because("what_if_off", "Staff have switched what-ifs off in this market.")
    _require_ended(award, now)
    inputs = RunInputs.of(run)
    entrant = _trial_entrant(inputs, resource, terms, run.start)
    question = {"run": run, "resource": resource, "participant_id": resource.lead_participant_id}
    if asked := WhatIf.objects.filter(**question, **values_of(terms)).first():
        return asked
    _require_allowance(resource, now)
    result = _expected_result(entrant, inputs, inputs.with_entrant(entrant).solve())
    with transaction.atomic():
        # Requests made at the same moment must not all take the last place.
        Participant.objects.select_for_update(no_key=True).get(pk=resource.lead_participant_id)
        _require_allowance(resource, now)
        details = {"start": run.start, "user": actor.user, "tried_at": now}
        return WhatIf.objects.create(**question, **details, **values_of(terms), **result)


def trial_terms(award: Award, typed: Mapping[str, Any]) -> OfferTerms:
    """The award's offer, with some values typed anew under the rulebook's names for them."""
    resource = award.resource
    layout, rules = resource.market.offer_layout, resource.market.rules_at(award.start)
    if unknown := typed.keys() - layout.by_name.keys():
        message = "An offer in this market has no such value. Leave it out."
        raise InvalidInput(Problem("not_in_rulebook", message, name) for name in sorted(unknown))
    # What is typed as it was offered keeps its terms, such as the base point behind an offer's MW.
    as_typed = layout.to_values(values_of(award))
    changed = {name: value for name, value in typed.items() if value != as_typed[name]}

    def facts() -> ResourceFacts:
        entrant = RunInputs.of(_opening_run(award)).entrant(resource.pk)
        return rules.bounded_by(resource.facts_at(award.start), entrant.curve if entrant else None)

    return replace(award.offer, available=True, **layout.to_terms(changed, facts))


def what_ifs_left(resource: Resource, now: datetime) -> int:
    """What remains of the lead participant's allowance, which all its users and resources share."""
    used = WhatIf.objects.filter(
        participant=resource.lead_participant_id,
        resource__market=resource.market,
        tried_at__gt=now - WHAT_IF_WINDOW,
    )
    return max(0, settings_of(resource.market).what_ifs_a_day - used.count())


def as_offered(award: Award) -> WhatIf | None:
    """The real offer's result in a what-if's terms, unsaved. It is None if the resource did not compete."""
    run = _opening_run(award)
    inputs = RunInputs.of(run)
    entrant = inputs.entrant(award.resource_id)
    if entrant is None or entrant.candidate.standing != Standing.COMPETING:
        return None
    return WhatIf(**values_of(entrant.terms), **_expected_result(entrant, inputs, stored_result(run)))


def _expected_result(entrant: Entrant, inputs: RunInputs, selection: Selection) -> dict[str, Any]:
    is_selected = entrant.candidate.resource in selection.selected
    expected = inputs.rules.expected_of(entrant.candidate, selection) if is_selected else Expectation()
    return {"is_selected": is_selected, **asdict(expected)}


def _solve_break_even(run: SelectionRun, resource: Resource) -> tuple[BreakEven.Verdict, Decimal | None]:
    inputs = RunInputs.of(run)
    entrant = inputs.entrant(resource.pk)
    if entrant is None or entrant.ruling or entrant.candidate.standing != Standing.COMPETING:
        return BreakEven.Verdict.NOT_COMPETING, None
    name = entrant.candidate.resource
    price = inputs.rules.break_even_capacity_price(inputs.candidates, inputs.requirement, name)
    if price is None:
        return BreakEven.Verdict.NO_PRICE, None
    # How far above the cap it lies is of no use in offering, and only tells of the rivals.
    cap = resource.market.rules_at(run.start).capacity_price_cap
    if price >= cap:
        return BreakEven.Verdict.ANY_PRICE, cap
    verdict = BreakEven.Verdict.BELOW_PRICE if price else BreakEven.Verdict.TIE_AT_ZERO
    return verdict, price.quantize(CENT, ROUND_CEILING)


def _trial_entrant(inputs: RunInputs, resource: Resource, terms: OfferTerms, start: datetime) -> Entrant:
    entrant = inputs.entrant(resource.pk)
    if entrant is None or entrant.candidate.standing != Standing.COMPETING:
        message = (
            f"{resource} did not compete on price in this hour, so no offer would have changed its award."
        )
        raise Conflict.because("not_competing", message)
    rules = resource.market.rules_at(start)
    facts = rules.bounded_by(resource.facts_at(start), entrant.curve)
    if not terms.available:
        raise InvalidInput.because("unavailable", "An unavailable offer is never selected.", "available")
    problems = rules.check_offer(terms, facts) or rules.offer_warnings(terms, facts)
    InvalidInput.raise_for(replace(each, field=rules.offer_layout.name_of(each.field)) for each in problems)
    if terms.signal and terms.signal != entrant.terms.signal:
        mileages = signal_mileages(resource.market, start, start + HOUR)
        entrant = replace(
            entrant, candidate=with_expected_mileage(entrant.candidate, terms.signal, mileages, start)
        )
    entrant = replace(entrant, terms=rules.capped_terms(terms, facts), ruling=None, detail="")
    entrant = entrant.tested(inputs.rules, facts).costed(inputs.rules)
    if entrant.lacks_lmp:
        raise MissingData.because("missing_input", "The run had no LMP for this resource's node.")
    return entrant


def _opening_run(award: Award) -> SelectionRun:
    return SelectionRun.objects.get(pk=award.run.opening_id)


def _require_reader(actor: Actor, resource: Resource) -> None:
    user = actor.user
    if user and not user.can(Permission.READ_ALL) and user.participant_id != resource.lead_participant_id:
        raise NotAllowed.because("not_allowed", "You may act only for your own participant.")


def _require_break_evens_on(actor: Actor, market: Market) -> None:
    if not may_see_break_evens(actor, market):
        raise Conflict.because("break_even_off", "Staff have switched break-even prices off in this market.")


def _require_ended(award: Award, now: datetime) -> None:
    if now < award.start + HOUR:
        raise Conflict.because("hour_not_over", "This is worked out only once the hour has ended.")


def _require_allowance(resource: Resource, now: datetime) -> None:
    if not what_ifs_left(resource, now):
        limit = settings_of(resource.market).what_ifs_a_day
        message = f"Your participant has used all {limit} what-ifs. Each comes back 24 hours after its use."
        raise TooOften.because("what_if_limit", message)
