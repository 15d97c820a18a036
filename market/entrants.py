"""Gathering a selection's inputs: who may take part in an hour, and at what cost."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from datetime import date, datetime
from decimal import Decimal

from core.models import Market, Resource
from core.queries import resources_of
from market.circumstances import Circumstances
from market.models import Award, InputAlert, Instruction
from market.models.series import SYSTEM_NODE
from market.queries.requirements import requirements_on
from market.queries.selection import instructions_during
from market.queries.series import energy_prices
from market.run_inputs import Entrant, Reason, RunInputs
from offers.queries import energy_curves, offer_days
from rules.errors import MissingData, Problem
from rules.money import ZERO, plain
from rules.offers import OfferTerms, Physical
from rules.operating_day import day_bounds, hour_ending, hour_name
from rules.resources import ResourceFacts
from rules.rulebook.selection import Reading
from rules.selection import Candidate, Requirement, Standing

_STANDINGS: dict[Reason | None, Standing] = {
    Reason.TEST_ENVIRONMENT: Standing.TEST_ENVIRONMENT,
    Reason.FORCED_IN: Standing.FORCED_IN,
    Reason.REPLACEMENT: Standing.FORCED_IN,
    Reason.FORCED_OUT: Standing.FORCED_OUT,
    Reason.EXCLUDED: Standing.FORCED_OUT,
}


class DayInputs:
    """A day's offers, requirements, energy prices and steering, loaded once for any of its hours.

    `earlier` is always the hour's awards so far by resource id, which only a run within the hour has.
    """

    def __init__(self, market: Market, day: date) -> None:
        period = day_bounds(day, market.zone)
        self.market, self.rules = market, market.rules_on(day)
        self.offers = offer_days(resources_of(market).order_by("pk"), day)
        self._curves = energy_curves(market, day)
        self._prices = energy_prices(market, *period)
        self._requirements = requirements_on(market, day)
        self._instructions = list(instructions_during(market, *period).filter(withdrawn_at=None))
        self._circumstances = Circumstances(market, day, [each.resource for each in self.offers.values()])

    def entrants(
        self, start: datetime, earlier: Mapping[int, Award], now: datetime | None = None
    ) -> list[Entrant]:
        """As they stand when the hour begins or, for a run within it, `now`."""
        self_scheduled = self._circumstances.self_schedules.at(now or start)
        return [
            self._entrant(offer.resource, start, earlier.get(pk), self_scheduled.get(pk))
            for pk, offer in self.offers.items()
            if offer.resource.is_approved or pk in earlier
        ]

    def missing(self, start: datetime, entrants: list[Entrant]) -> list[str]:
        """What the hour cannot be selected without, in words that complete a sentence."""
        nodes = {self.offers[each.resource_id].resource.pricing_node for each in entrants if each.lacks_lmp}
        needs_system = SYSTEM_NODE in nodes or Reading.SYSTEM_ENERGY_PRICE in self.rules.selection_reads
        return [
            *([] if start in self._requirements else [InputAlert.REQUIREMENT]),
            *(["the system's energy price"] if needs_system and not self._prices.system(start) else []),
            *(f"the LMP at {node}" for node in sorted(nodes) if node),
        ]

    def gather(
        self,
        start: datetime,
        earlier: Mapping[int, Award],
        incumbents: Collection[int] | None,
        now: datetime | None = None,
    ) -> RunInputs:
        """All that a run reads, or a refusal that lists what is missing. `incumbents` are regulating."""
        entrants = self.entrants(start, earlier, now)
        if missing := self.missing(start, entrants):
            hour = hour_name(start, self.market.zone)
            raise MissingData(
                Problem("missing_input", f"{hour} cannot be selected without {what}.") for what in missing
            )
        if incumbents is not None:
            entrants = [
                replace(each, candidate=replace(each.candidate, was_selected=each.resource_id in incumbents))
                for each in entrants
            ]
        need, system = self._requirements[start], self._prices.system(start)
        is_read = Reading.SYSTEM_ENERGY_PRICE in self.rules.selection_reads
        requirement = Requirement(
            Decimal(need.capacity_mw),
            Decimal(need.service_mw),
            system.energy_component if system and is_read else ZERO,
            self._amount(Instruction.Kind.MINIMUM_ARR, start, None),
            hour_ending(start, self.market.zone),
        )
        return RunInputs.under(self.rules, requirement, entrants)

    def _entrant(
        self, resource: Resource, start: datetime, earlier: Award | None, self_schedule: Physical | None
    ) -> Entrant:
        offer, price = self.offers[resource.pk], self._prices.at(resource, start)
        facts, offered = self._curves.facts_at(resource, start), offer.terms_at(start)
        held = earlier if earlier and earlier.is_selected else None
        # An hour is scored and paid on one set of terms, so only the status can still change.
        terms = replace(
            held.offer if held else offered.overridden(self_schedule, None), available=offered.available
        )
        if self.rules.self_scheduling:
            terms = replace(terms, self_scheduled=False)
        ruling, detail = self._ruling(resource, start, earlier)
        standing = _STANDINGS.get(ruling, Standing.COMPETING)
        if standing != Standing.FORCED_OUT:
            ruling, detail = self._fault(terms, facts) or (ruling, detail)
        if not held and (capped := self.rules.capped_terms(terms, facts)) != terms:
            terms, detail = capped, detail or f"Audited values cap it at {plain(capped.capacity_mw)} MW."
            if not capped.available and standing != Standing.FORCED_OUT:
                ruling = Reason.ABOVE_AUDIT
        unpriced = Candidate(
            str(resource.asset_id),
            *(ZERO, ZERO, ZERO, ZERO),
            service_factor=resource.service_factor,
            derate_factor=resource.derate_factor,
            submitted_at=offer.offered_at(start),
            standing=standing,
            held_mw=held.adjusted_capacity_mw if held else None,
        )
        entrant = Entrant(
            resource.pk,
            replace(terms, self_scheduled=True) if self_schedule else terms,
            self._circumstances.with_track_record(unpriced, resource, terms, start),
            ruling,
            detail,
            cost_adder=self._amount(Instruction.Kind.COST_ADDER, start, resource.pk),
            curve=self._curves.at(resource.pk, start),
            lmp=price.lmp if price else None,
            state=self._circumstances.reported_state(resource, start),
        ).tested(self.rules, facts)
        if self_schedule and standing == Standing.FORCED_IN:
            # A unit that staff direct keeps the limits that it asked for, but is paid as a directed one.
            entrant = replace(entrant, terms=terms)
        return entrant.costed(self.rules)

    def _ruling(
        self, resource: Resource, start: datetime, earlier: Award | None
    ) -> tuple[Reason | None, str]:
        """What the register and staff say of a resource, whatever it offers."""
        forcing = self._latest(Instruction.FORCING, start, resource.pk)
        if resource.exclusion_reason or not resource.is_approved:
            return Reason.EXCLUDED, resource.exclusion_reason or resource.get_status_display()
        if forcing and forcing.kind == Instruction.Kind.FORCE_OUT:
            return Reason.FORCED_OUT, forcing.get_reason_display()
        if resource.status == Resource.Status.TEST_ENVIRONMENT:
            return Reason.TEST_ENVIRONMENT, ""
        if earlier and earlier.decision == Reason.REPLACEMENT:
            return Reason.REPLACEMENT, earlier.detail
        return (Reason.FORCED_IN, forcing.get_reason_display()) if forcing else (None, "")

    def _fault(self, terms: OfferTerms, facts: ResourceFacts) -> tuple[Reason, str] | None:
        """What in its offer keeps a resource out."""
        if not terms.available:
            return Reason.UNAVAILABLE, ""
        if problems := self.rules.check_offer(terms, facts):
            return Reason.INVALID_OFFER, problems[0].message
        if warnings := self.rules.offer_warnings(terms, facts):
            return Reason.ABOVE_AUDIT, warnings[0].message
        return None

    def _latest(self, kinds: Collection[str], start: datetime, resource_id: int | None) -> Instruction | None:
        matches = (
            each
            for each in reversed(self._instructions)
            if each.kind in kinds and each.resource_id == resource_id and each.start <= start < each.end
        )
        return next(matches, None)

    def _amount(self, kind: Instruction.Kind, start: datetime, resource_id: int | None) -> Decimal:
        instruction = self._latest([kind], start, resource_id)
        return (instruction and instruction.amount) or ZERO
