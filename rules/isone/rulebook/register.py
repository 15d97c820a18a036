from collections.abc import Sequence
from datetime import date
from decimal import Decimal

from rules import notice
from rules.errors import Problem
from rules.isone import eligibility, offers
from rules.register import Application, Check, Detail, Member
from rules.resources import DispatchMethod, ResourceFacts, ResourceType, Storage
from rules.rulebook.register import RegisterRules


class IsoNeRegisterRules(RegisterRules):
    def checklist(self, application: Application) -> list[Check]:
        least_mw = self.minimum_capacity_mw(application.facts)
        return [
            eligibility.arr_check(application, self.parameters.offers.minimum_arr_mw_per_min),
            eligibility.capacity_check(application, least_mw),
            *eligibility.composition_checks(application, least_mw, self.parameters.register),
            *eligibility.attested_checks(application, eligibility.ATTESTED_ITEMS),
        ]

    def minimum_capacity_mw(self, facts: ResourceFacts) -> Decimal:
        return offers.minimum_capacity_mw(facts, self.parameters.offers)

    def check_aggregation(self, facts: ResourceFacts, members: Sequence[Member]) -> list[Problem]:
        least_mw = self.minimum_capacity_mw(facts)
        return list(eligibility.aggregation_problems(facts, members, least_mw, self.parameters.register))

    def may_aggregate(self, type: ResourceType) -> bool:
        return type != ResourceType.GENERATOR

    def details_of(self, type: ResourceType) -> set[Detail]:
        applies = {
            Detail.ARR: True,
            Detail.STORAGE: self.may_be_storage(type),
            Detail.SEPARATE_METERING: type == ResourceType.ATRR,
        }
        return {detail for detail in applies if applies[detail]}

    def starts_in_test(self, type: ResourceType, *, has_history: bool, sustains_an_hour: bool) -> bool:
        return type != ResourceType.GENERATOR and not (has_history and sustains_an_hour)

    def dispatch_methods(self, type: ResourceType, storage: Storage = Storage.NONE) -> list[DispatchMethod]:
        neutral = [DispatchMethod.ENC, DispatchMethod.ENT] if type == ResourceType.ATRR else []
        return neutral if neutral and storage == Storage.CONTINUOUS else [DispatchMethod.CON, *neutral]

    def next_method_date(self, after: date) -> date:
        return notice.next_quarter_start(after)

    def earliest_method_date(self, notice_date: date) -> date:
        return notice.first_quarter_on_notice(notice_date, self.parameters.register.notice_business_days)

    def method_notice_date(self, effective_date: date) -> date:
        return notice.last_notice_date(effective_date, self.parameters.register.notice_business_days)
