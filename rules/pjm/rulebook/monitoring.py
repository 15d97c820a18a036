from dataclasses import replace
from decimal import ROUND_UP, Decimal

import numpy as np

from rules.history import HistoryRule
from rules.isone.rulebook.audits import IsoNeAuditRules
from rules.money import rounded
from rules.offers import Physical
from rules.pjm import scoring
from rules.resources import Signal
from rules.scoring import Capability, Carry, HourDetail, Yardstick
from rules.simulation import ResourceModel
from rules.telemetry import TICKS_PER_MINUTE, Flags, Trace
from rules.three_part import Part


class PjmMonitoringRules(IsoNeAuditRules):
    monitoring_parameters = ("monitoring.max_reading_age_s", "pjm_monitoring", "audit")
    yardstick = Yardstick.THREE_PARTS
    lookahead = scoring.LONGEST_LAG
    rate_name = rate_title = "ramp rate"
    follows_ace = False
    scoring_note = (
        "The score follows published descriptions of PJM's method, and was not checked against PJM's "
        "manuals. It can differ from PJM's own."
    )

    @property
    def history(self) -> HistoryRule:
        return self.parameters.pjm_monitoring.history

    @property
    def usual_mileages(self) -> dict[Signal, Decimal]:
        own = self.parameters.pjm_monitoring
        return {Signal.REG_A: own.usual_rega_mileage, Signal.REG_D: own.usual_regd_mileage}

    def judged_terms(self, terms: Physical, assigned_mw: Decimal | None = None) -> Physical:
        """The last resource to clear may be taken in part, and its signal then spans only that part.

        No rate is offered, so an audit looks for the one that delivers the MW in five minutes.
        """
        reach_mw = min(rounded(assigned_mw or 0, 3) or terms.capacity_mw, terms.capacity_mw)
        base_mw = (terms.high_limit_mw + terms.low_limit_mw) / 2
        return replace(
            terms,
            arr_mw_per_min=(reach_mw / 5).quantize(Decimal("0.001"), ROUND_UP),
            high_limit_mw=base_mw + reach_mw,
            low_limit_mw=base_mw - reach_mw,
        )

    def trace_hour(self, trace: Trace, capability: Capability, carry: Carry | None) -> HourDetail:
        return scoring.trace_hour(trace, capability, self.parameters.pjm_monitoring, carry)

    def lost_points(self, detail: HourDetail, capability: Capability) -> dict[Part, float]:
        return scoring.lost_points(detail)

    def fit_response(self, detail: HourDetail, capability: Capability) -> tuple[ResourceModel, Flags]:
        """No rate is offered, so the followers that are tried go by the fastest move of the signal."""
        fastest = float(np.nanmax(detail.sample_mileage_mw, initial=0)) * TICKS_PER_MINUTE
        rate = max(fastest, capability.arr_mw_per_min)
        return super().fit_response(detail, replace(capability, arr_mw_per_min=rate))
