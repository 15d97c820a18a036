"""A day's load obligations, by which costs are shared."""

from collections import defaultdict
from datetime import date, datetime
from decimal import Decimal
from functools import cached_property

from core.models import Market, Participant
from rules.operating_day import HOUR, day_bounds
from settlement.day_inputs.findings import Findings
from settlement.models import LoadObligation
from settlement.queries.inputs import current_inputs


class DayLoads:
    def __init__(self, market: Market, day: date, findings: Findings) -> None:
        self._market, self._period, self._findings = market, day_bounds(day, market.zone), findings

    def at(self, start: datetime) -> dict[int, Decimal] | None:
        """MWh by participant id, or None if any is missing."""
        if not (loads := self._loads[start]):
            self._findings.lacks(start, "missing_load", "load obligations")
            return None
        absent = self._servers.keys() - loads.keys()
        for name in sorted(self._servers[pk].name for pk in absent):
            self._findings.lacks(start, "missing_load", f"the load of {name}. Record 0 if it served none")
        return None if absent else loads

    @cached_property
    def _loads(self) -> dict[datetime, dict[int, Decimal]]:
        loads: dict[datetime, dict[int, Decimal]] = defaultdict(dict)
        rows = current_inputs(LoadObligation, self._market, *self._period).order_by("participant_id")
        for start, pk, load_mwh, is_final in rows.values_list("start", "participant", "load_mwh", "is_final"):
            loads[start][pk] = load_mwh
            if not is_final:
                self._findings.awaited.add("load obligations")
        return loads

    @cached_property
    def _servers(self) -> dict[int, Participant]:
        """Whoever has a load in any hour of the day, or still had one as the day began."""
        opens = self._period[0]
        before = current_inputs(LoadObligation, self._market, opens - HOUR, opens).filter(load_mwh__gt=0)
        today = {pk for loads in self._loads.values() for pk in loads}
        return Participant.objects.in_bulk({*today, *before.values_list("participant", flat=True)})
