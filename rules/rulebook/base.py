"""What every part of a rulebook has: the parameters in force."""

from abc import ABC
from dataclasses import dataclass, field, replace
from typing import Self

from rules.audit import AuditParameters
from rules.benefits import BenefitsParameters
from rules.offers import LegacyOfferParameters, OfferParameters, PjmOfferParameters
from rules.register import RegisterParameters
from rules.reserves.dispatch.parameters import DispatchParameters
from rules.reserves.forward.parameters import ForwardParameters
from rules.reserves.settlement.parameters import ReserveSettlementParameters
from rules.scoring import MonitoringParameters
from rules.selection import RankParameters, SelectionParameters
from rules.self_scheduling import SelfScheduleParameters
from rules.settlement import PjmSettlementParameters, SettlementParameters
from rules.three_part import ThreePartParameters


@dataclass(frozen=True, slots=True)
class Parameters:
    """Every number in the rules that a market may change, by the step that uses it."""

    register: RegisterParameters = field(default_factory=RegisterParameters, kw_only=True)
    offers: OfferParameters = field(default_factory=OfferParameters)
    legacy_offers: LegacyOfferParameters = field(default_factory=LegacyOfferParameters, kw_only=True)
    pjm_offers: PjmOfferParameters = field(default_factory=PjmOfferParameters, kw_only=True)
    self_schedules: SelfScheduleParameters = field(default_factory=SelfScheduleParameters, kw_only=True)
    selection: SelectionParameters = field(default_factory=SelectionParameters)
    legacy_selection: RankParameters = field(default_factory=RankParameters, kw_only=True)
    pjm_selection: BenefitsParameters = field(default_factory=BenefitsParameters, kw_only=True)
    monitoring: MonitoringParameters = field(default_factory=MonitoringParameters)
    pjm_monitoring: ThreePartParameters = field(default_factory=ThreePartParameters, kw_only=True)
    audit: AuditParameters = field(default_factory=AuditParameters)
    settlement: SettlementParameters = field(default_factory=SettlementParameters)
    reserve_forward: ForwardParameters = field(default_factory=ForwardParameters, kw_only=True)
    reserve_dispatch: DispatchParameters = field(default_factory=DispatchParameters, kw_only=True)
    pjm_settlement: PjmSettlementParameters = field(default_factory=PjmSettlementParameters, kw_only=True)
    reserve_settlement: ReserveSettlementParameters = field(
        default_factory=ReserveSettlementParameters, kw_only=True
    )


RESERVE_GROUPS = ("reserve_forward", "reserve_dispatch", "reserve_settlement")
"""What the reserve markets read. They can run beside any rulebook."""


@dataclass(frozen=True)
class BoundRules(ABC):  # noqa: B024  (its subclasses hold the abstract methods)
    parameters: Parameters = field(default_factory=Parameters)

    def with_parameters(self, parameters: Parameters) -> Self:
        return replace(self, parameters=parameters)
