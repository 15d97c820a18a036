"""Which lines a new ledger would change, and why."""

from collections import defaultdict
from datetime import datetime
from decimal import Decimal
from typing import Any

from rules.money import ZERO
from rules.settlement import Cause, LineKind
from settlement.ledger import LMP, Ledger
from settlement.models import Line, Settlement
from settlement.records import Revision

# An amount before it is shared out: its hour, its resource and its kind.
Key = tuple[datetime, int | None, str]


def revisions_since(last: Settlement, ledger: Ledger) -> dict[int, list[Revision]]:
    """The changed, new and dropped lines, by participant id."""
    old: dict[tuple[int, Key], Any] = {
        (line["statement__participant"], (line["start"], line["resource"], line["kind"])): line
        for line in Line.objects.filter(statement__settlement=last).values(
            "id", "statement__participant", "start", "resource", "resource_name", "kind", "amount"
        )
    }
    new, names = {}, {}
    for share in ledger.shares:
        sheet = ledger.sheets[share.sheet]
        resource_id = sheet.calculation.resource_id
        new[share.participant_id, (sheet.start, resource_id, share.kind)] = share.amount
        names[resource_id] = sheet.resource_name
    causes = _Causes(last, ledger, {key: line["amount"] for key, line in old.items()}, new)

    revisions = defaultdict(list)
    for participant_id, key in new | dict.fromkeys(old):
        line, amount = old.get((participant_id, key), {}), new.get((participant_id, key))
        if (line.get("amount") or ZERO) != (amount or ZERO):
            start, resource_id, kind = key
            name = names[resource_id] if resource_id in names else line["resource_name"]
            revisions[participant_id].append(
                Revision(
                    start, resource_id, name, kind, line.get("id"), line.get("amount"), amount, causes.of(key)
                )
            )
    return {pk: sorted(found, key=lambda each: each.start) for pk, found in revisions.items()}


class _Causes:
    def __init__(
        self,
        last: Settlement,
        ledger: Ledger,
        old: dict[tuple[int, Key], Decimal],
        new: dict[tuple[int, Key], Decimal],
    ) -> None:
        kinds = (*last.imprint.kinds, *ledger.inputs.rules.line_kinds)
        self._kinds: dict[str, LineKind] = {kind.code: kind for kind in kinds}
        # Without selection, it is telemetry that says whether a resource regulated.
        self._presence = Cause.SCORE if last.market.is_shadow else Cause.SELECTION
        self._before: dict[tuple[datetime, int | None], dict[str, str]] = {
            (start, resource_id): fingerprints
            for start, resource_id, fingerprints in last.worksheets.values_list(
                "start", "resource", "fingerprints"
            )
        }
        self._after = {
            (each.start, each.calculation.resource_id): each.fingerprints for each in ledger.sheets
        }

        moved: dict[Key, Decimal] = defaultdict(Decimal)
        for sign, shares in ((-1, old), (1, new)):
            for (_, key), amount in shares.items():
                moved[key] += sign * amount
        self._moved = {key for key, amount in moved.items() if amount}
        self._of_pool: dict[tuple[datetime, str | None], set[Cause]] = defaultdict(set)
        for key in self._moved:
            if key[1] is not None:
                self._of_pool[key[0], self._kinds[key[2]].pool] |= self._of_whole(key)

    def of(self, key: Key) -> tuple[Cause, ...]:
        """What changed the whole amount, and what changed how it is shared."""
        start, resource_id, kind = key
        causes = self._changed(start, resource_id) & {Cause.OWNERSHIP, Cause.LOAD}
        if key in self._moved:
            causes |= self._of_whole(key) if resource_id else self._of_pool[start, self._kinds[kind].pool]
        return tuple(cause for cause in Cause if cause in causes) or (Cause.RULES,)

    def _of_whole(self, key: Key) -> set[Cause]:
        start, resource_id, kind = key
        return self._changed(start, resource_id).intersection(self._kinds[kind].depends_on) or {Cause.RULES}

    def _changed(self, start: datetime, resource_id: int | None) -> set[Cause]:
        before, after = self._before.get((start, resource_id)), self._after.get((start, resource_id))
        if before is None or after is None:
            return {self._presence if resource_id else Cause.LOAD}
        differing = {cause for cause in Cause if before.get(cause) != after.get(cause)}
        # The LMP is read only where it is needed, so its coming or going is not a change of price.
        if LMP in before and LMP in after and before[LMP] != after[LMP]:
            differing.add(Cause.PRICE)
        return differing
