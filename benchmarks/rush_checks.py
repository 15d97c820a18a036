"""What must be true after a deadline rush, judged from the clients' records and the stored offers."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime


@dataclass(frozen=True)
class Exchange:
    """One request. `status` is None if no reply came."""

    sent: dict
    status: int | None
    reply: dict
    sent_at: datetime
    answered_at: datetime

    @property
    def seconds(self) -> float:
        return (self.answered_at - self.sent_at).total_seconds()

    @property
    def is_accepted(self) -> bool:
        return self.status == 201

    @property
    def is_too_late(self) -> bool:
        return self.status == 400 and [each["code"] for each in self.reply["errors"]] == ["window_closed"]


def faults(exchanges: list[Exchange], stored: list[dict], day: str, deadline: datetime) -> list[str]:
    """`stored` is every version that traders saved, and the daily offers of `day` close at `deadline`."""
    found = Counter([*_answers(exchanges, day, deadline), *_storage(exchanges, stored, day, deadline)])
    closing = [each for each in exchanges if each.sent["operating_date"] == day]
    if not (any(each.is_accepted for each in closing) and any(each.sent_at > deadline for each in closing)):
        found["The deadline did not fall within the rush"] = 1
    return [f"{fault}: {count}" for fault, count in found.items()]


def _answers(exchanges: list[Exchange], day: str, deadline: datetime) -> Iterator[str]:
    for each in exchanges:
        is_closing = each.sent["operating_date"] == day
        if not (each.is_accepted or each.is_too_late):
            yield f"Answered {each.status}"
        elif each.is_accepted and is_closing and each.sent_at >= deadline:
            yield "Accepted, though sent after the deadline"
        elif each.is_too_late and not (is_closing and each.answered_at >= deadline):
            yield "Refused before the deadline"


def _storage(exchanges: list[Exchange], stored: list[dict], day: str, deadline: datetime) -> Iterator[str]:
    by_id = {version["id"]: version for version in stored}
    for each in exchanges:
        if each.is_accepted and not each.sent.items() <= by_id.pop(each.reply["id"], {}).items():
            yield "Acknowledged, but not stored as sent"
    yield from ("Stored, but never acknowledged" for _ in by_id)

    offers = defaultdict(list)
    for version in sorted(stored, key=lambda version: version["id"]):
        offers[version["resource"], version["operating_date"]].append(version)
        if version["operating_date"] == day and datetime.fromisoformat(version["submitted_at"]) >= deadline:
            yield "Stored with a time after the deadline"
    for versions in offers.values():
        first, last = versions[0]["number"], versions[-1]["number"]
        expected = [(number, number == last) for number in range(first, last + 1)]
        if [(version["number"], version["is_current"]) for version in versions] != expected:
            yield "Versions out of order, or not the last one current"
