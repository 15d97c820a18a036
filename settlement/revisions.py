"""Which lines a new ledger would change, and why."""

from collections import defaultdict
from decimal import Decimal
from typing import Any

from rules.money import ZERO
from rules.settlement import Cause, LineKind
from settlement.fingerprints import LMP
from settlement.ledger import Ledger
from settlement.models import Line, Settlement
from settlement.records import Revision, kinds_under
from settlement.sheets import Place

# An amount before it is shared out: its sheet's place, and its kind.
Key = tuple[Place, str]

_SHARED_BY = {Cause.OWNERSHIP, Cause.LOAD, Cause.NET_PURCHASES}


def revisions_since(last: Settlement, ledger: Ledger) -> dict[int, list[Revision]]:
    """The changed, new and dropped lines, by participant id."""
    before: dict[Place, dict[str, str]] = {}
    places: dict[int, Place] = {}
    sheets = last.worksheets.values_list("pk", "start", "resource", "subject", "fingerprints")
    for pk, sheet_start, sheet_resource_id, subject, fingerprints in sheets:
        places[pk] = sheet_start, sheet_resource_id, subject
        before[places[pk]] = fingerprints
    old: dict[tuple[int, Key], Any] = {
        (line["statement__participant"], (places[line["worksheet"]], line["kind"])): line
        for line in Line.objects.filter(statement__settlement=last).values(
            "id", "statement__participant", "worksheet", "resource_name", "kind", "amount"
        )
    }
    new: dict[tuple[int, Key], Decimal] = {}
    names = {}
    for share in ledger.shares:
        sheet = ledger.sheets[share.sheet]
        new[share.participant_id, (sheet.place, share.kind)] = share.amount
        names[sheet.place] = sheet.name
    causes = _Causes(last, ledger, before, {key: line["amount"] for key, line in old.items()}, new)

    revisions = defaultdict(list)
    for participant_id, key in new | dict.fromkeys(old):
        line, amount = old.get((participant_id, key), {}), new.get((participant_id, key))
        if (line.get("amount") or ZERO) != (amount or ZERO):
            (start, resource_id, _), kind = key
            name = names[key[0]] if key[0] in names else line["resource_name"]
            revisions[participant_id].append(
                Revision(
                    start, resource_id, name, kind, line.get("id"), line.get("amount"), amount, causes.of(key)
                )
            )
    return {pk: sorted(found, key=lambda each: each.start) for pk, found in revisions.items()}


class _Causes:
    """An amount that is worked from inputs has its own causes. One passed on to load has its pool's."""

    def __init__(
        self,
        last: Settlement,
        ledger: Ledger,
        before: dict[Place, dict[str, str]],
        old: dict[tuple[int, Key], Decimal],
        new: dict[tuple[int, Key], Decimal],
    ) -> None:
        kinds = (*last.imprint.kinds, *kinds_under(ledger.rules))
        self._kinds: dict[str, LineKind] = {kind.code: kind for kind in kinds}
        # Without selection, it is telemetry that says whether a resource regulated.
        regulated = ledger.rules.paid_on.cause if last.market.is_shadow else Cause.SELECTION
        self._presence = (regulated, Cause.OBLIGATION, Cause.DISPATCH)
        self._before, self._after = before, {each.place: each.fingerprints for each in ledger.sheets}

        moved: dict[Key, Decimal] = defaultdict(Decimal)
        for sign, shares in ((-1, old), (1, new)):
            for (_, key), amount in shares.items():
                moved[key] += sign * amount
        self._moved = {key for key, amount in moved.items() if amount}
        self._of_pool: dict[tuple[object, ...], set[Cause]] = defaultdict(set)
        for key in self._moved:
            if self._kinds[key[1]].depends_on:
                self._of_pool[self._pool(key)] |= self._of_whole(key)

    def of(self, key: Key) -> tuple[Cause, ...]:
        """What changed the whole amount, and what changed how it is shared."""
        place, kind = key
        causes = self._changed(place) & _SHARED_BY
        if key in self._moved:
            causes |= self._of_whole(key) if self._kinds[kind].depends_on else self._of_pool[self._pool(key)]
        if not causes and (place in self._before) != (place in self._after):
            causes = {Cause.LOAD}
        return tuple(cause for cause in Cause if cause in causes) or (Cause.RULES,)

    def _pool(self, key: Key) -> tuple[object, ...]:
        (start, _, _), kind = key
        return start, self._kinds[kind].pool

    def _of_whole(self, key: Key) -> set[Cause]:
        place, kind = key
        depends_on = self._kinds[kind].depends_on
        if place not in self._before or place not in self._after:
            return {next(cause for cause in self._presence if cause in depends_on)}
        return self._changed(place).intersection(depends_on) or {Cause.RULES}

    def _changed(self, place: Place) -> set[Cause]:
        before, after = self._before.get(place), self._after.get(place)
        if before is None or after is None:
            return set()
        differing = {cause for cause in Cause if before.get(cause) != after.get(cause)}
        # The LMP is read only where it is needed, so its coming or going is not a change of price.
        if LMP in before and LMP in after and before[LMP] != after[LMP]:
            differing.add(Cause.PRICE)
        return differing
