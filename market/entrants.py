"""Gathering a selection's inputs: who may take part in an hour, and at what cost."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from datetime import date, datetime
from decimal import Decimal

from core.models import Market, Resource
from core.queries import resources_of
from market.models import Award, InputAlert, Instruction
from market.queries.requirements import requirements_on
from market.queries.selection import instructions_during
from market.queries.series import energy_prices
from market.run_inputs import Entrant, Reason, RunInputs
from offers.queries import energy_curves, offer_days
from rules.errors import MissingData, Problem
from rules.money import ZERO
from rules.offers import OfferTerms
from rules.operating_day import day_bounds, hour_name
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

    def entrants(self, start: datetime, earlier: Mapping[int, Award]) -> list[Entrant]:
        return [
            self._entrant(offer.resource, start, earlier.get(pk))
            for pk, offer in self.offers.items()
            if offer.resource.is_approved or pk in earlier
        ]

    def missing(self, start: datetime, entrants: list[Entrant]) -> list[str]:
        """What the hour cannot be selected without, in words that complete a sentence."""
        nodes = {self.offers[each.resource_id].resource.pricing_node for each in entrants if each.lacks_lmp}
        return [
            *([] if start in self._requirements else [InputAlert.REQUIREMENT]),
            *([] if self._prices.system(start) else ["the system's energy price"]),
            *(f"the LMP at {node}" for node in sorted(nodes) if node),
        ]

    def gather(
        self, start: datetime, earlier: Mapping[int, Award], incumbents: Collection[int] | None
    ) -> RunInputs:
        """All that a run reads, or a refusal that lists what is missing. `incumbents` are regulating."""
        entrants = self.entrants(start, earlier)
        need, system = self._requirements.get(start), self._prices.system(start)
        if (missing := self.missing(start, entrants)) or need is None or system is None:
            hour = hour_name(start, self.market.zone)
            raise MissingData(
                Problem("missing_input", f"{hour} cannot be selected without {what}.") for what in missing
            )
        if incumbents is not None:
            entrants = [
                replace(each, candidate=replace(each.candidate, was_selected=each.resource_id in incumbents))
                for each in entrants
            ]
        requirement = Requirement(
            Decimal(need.capacity_mw),
            Decimal(need.service_mw),
            system.energy_component,
            self._amount(Instruction.Kind.MINIMUM_ARR, start, None),
        )
        return RunInputs(self.market.rulebook, self.rules.parameters.selection, requirement, tuple(entrants))

    def _entrant(self, resource: Resource, start: datetime, earlier: Award | None) -> Entrant:
        offer, price = self.offers[resource.pk], self._prices.at(resource, start)
        terms = offer.terms_at(start)
        if earlier and earlier.is_selected:
            # An hour is scored and paid on one set of terms, so only the status can still change.
            terms = replace(earlier.offer, available=terms.available)
        ruling, detail = self._ruling(resource, start, earlier)
        standing = _STANDINGS.get(ruling, Standing.COMPETING)
        if standing != Standing.FORCED_OUT:
            ruling, detail = self._fault(resource, terms, start) or (ruling, detail)
        unpriced = Candidate(
            str(resource.asset_id),
            *(ZERO, ZERO, ZERO, ZERO),
            service_factor=resource.service_factor,
            derate_factor=resource.derate_factor,
            submitted_at=offer.offered_at(start),
            standing=standing,
        )
        return Entrant(
            resource.pk,
            terms,
            unpriced,
            ruling,
            detail,
            cost_adder=self._amount(Instruction.Kind.COST_ADDER, start, resource.pk),
            curve=self._curves.at(resource.pk, start),
            lmp=price.lmp if price else None,
        ).costed(self.rules)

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

    def _fault(self, resource: Resource, terms: OfferTerms, start: datetime) -> tuple[Reason, str] | None:
        """What in its offer keeps a resource out."""
        if not terms.available:
            return Reason.UNAVAILABLE, ""
        facts = self._curves.facts_at(resource, start)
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
