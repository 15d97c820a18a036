"""What each duty is paid on: its score, the part of its telemetry that was assigned, or staff's ruling."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date, datetime
from decimal import Decimal

from audits.models import Score, Source, TelemetryHour
from audits.queries.scores import detail_of, official_scores
from core.models import Market
from rules.intervals import INTERVALS_PER_HOUR, IntervalScore
from rules.metering import estimated, measured_within, net_energy_within
from rules.money import ZERO
from rules.operating_day import HOUR, SECONDS_PER_HOUR, day_bounds
from settlement.day_inputs.duties import Duty
from settlement.day_inputs.findings import Findings
from settlement.gaps import interrupted_seconds, unknown_seconds
from settlement.models import Ruling
from settlement.queries.inputs import current_inputs


@dataclass(frozen=True, slots=True)
class Measured:
    """What a duty is paid on. It has no score if staff ruled on it."""

    duty: Duty
    periods: Sequence[IntervalScore]
    score: Score | None = None
    net_energy_mwh: Decimal = ZERO
    remark: str = ""
    gap_seconds: int = 0


class Meter:
    def __init__(self, market: Market, day: date, findings: Findings) -> None:
        self._rules, self._is_shadow, self._findings = market.rules_on(day), market.is_shadow, findings
        self._periods = INTERVALS_PER_HOUR if self._rules.settles_by_interval else 1
        period = day_bounds(day, market.zone)
        self._scores = {(each.resource_id, each.start): each for each in official_scores(market, *period)}
        self._rulings = {
            (each.resource_id, each.start): each for each in current_inputs(Ruling, market, *period)
        }
        telemetry = TelemetryHour.objects.filter(
            resource__market=market, source=Source.OFFICIAL, start__gte=period[0], start__lt=period[1]
        )
        self._unscored = set(telemetry.filter(awaits_scoring=True).values_list("resource", "start"))
        self._offerless = set(
            telemetry.filter(is_current=True, lacks_offer=True).values_list("resource", "start")
        )

    @property
    def regulated(self) -> set[tuple[int, datetime]]:
        """Each resource's id with the hours in which its telemetry shows, or may show, time on regulation."""
        scored = {key for key, score in self._scores.items() if score.seconds and score.telemetry_id}
        return scored | self._unscored | self._offerless

    def measure(self, duty: Duty) -> Measured | None:
        key = duty.resource.pk, duty.start
        if key in self._unscored:
            self._findings.lacks(
                duty.start, "awaiting_score", f"a score for {duty.resource}'s newest telemetry"
            )
        elif key in self._offerless:
            self._findings.lacks(duty.start, "missing_offer", f"an offer to score {duty.resource} by")
        elif self._is_shadow:
            return self._self_reported(duty, self._scores[key])
        elif (score := self._scores.get(key)) and self._covers(score, duty.seconds):
            return replace(self._scored(duty, score), gap_seconds=_unknown_seconds(score, duty))
        else:
            return self._ruled_on(duty)
        return None

    def _self_reported(self, duty: Duty, score: Score) -> Measured | None:
        """With no assigned time to hold it against, telemetry is judged by the gaps within it."""
        if score.coverage == 1 or (detail := detail_of(score)) is None:
            return self._scored(duty, score)
        if not self._covers(score, _covered_seconds(score) + interrupted_seconds(detail.trace)):
            return self._ruled_on(duty, "whose readings are too far apart to be settled on")
        following = self._scores.get((duty.resource.pk, duty.start + HOUR))
        gap_seconds = interrupted_seconds(
            detail.trace,
            runs_in=score.earlier_telemetry_id is not None,
            runs_on=bool(following and following.telemetry_id),
        )
        return replace(self._scored(duty, score), gap_seconds=gap_seconds)

    def _ruled_on(self, duty: Duty, detail: str = "and so its score") -> Measured | None:
        self._findings.without_telemetry.append(duty)
        if (ruling := self._rulings.get((duty.resource.pk, duty.start))) is None:
            self._findings.lacks(duty.start, "missing_score", f"telemetry for {duty.resource}, {detail}")
            return None
        periods = estimated(
            duty.start, duty.spans, self._periods, score=ruling.score, mileage_mw=ruling.mileage_mw
        )
        return Measured(duty, periods, remark=f"Staff ruled on it for lack of telemetry: {ruling.reason}")

    def _covers(self, score: Score, seconds: int) -> bool:
        """A few readings that spill over from the hours around it are not an hour's telemetry."""
        least, covered_seconds = self._rules.parameters.settlement.minimum_coverage, _covered_seconds(score)
        return bool(score.telemetry_id and covered_seconds) and covered_seconds >= least * seconds

    def _scored(self, duty: Duty, score: Score) -> Measured:
        if duty.seconds < SECONDS_PER_HOUR and score.seconds and (detail := detail_of(score)):
            periods = measured_within(detail, duty.spans, self._periods)
            if sum(period.seconds for period in periods) < score.seconds:
                remark = f"It was assigned for {duty.seconds} s of the hour, and only that time is paid."
                return Measured(duty, periods, score, net_energy_within(detail, duty.spans), remark)
        remark = "" if score.seconds else "Its telemetry shows no time on regulation."
        if self._rules.settles_by_interval:
            return Measured(duty, score.intervals, score, score.net_energy_mwh, remark)
        hour = IntervalScore(
            start=score.start,
            seconds=score.seconds,
            performing_seconds=score.performing_seconds,
            mileage_mw=score.mileage_mw,
            score=score.score,
            mean_perfect_mw=score.mean_perfect_mw,
        )
        return Measured(duty, [hour], score, score.net_energy_mwh, remark)


def _covered_seconds(score: Score) -> int:
    return round(score.coverage * SECONDS_PER_HOUR)


def _unknown_seconds(score: Score, duty: Duty) -> int:
    """The assigned time without telemetry. Only part of an hour needs its samples to be read again."""
    if score.coverage < 1 and duty.seconds < SECONDS_PER_HOUR and (detail := detail_of(score)):
        return unknown_seconds(detail.trace, duty.spans)
    return max(duty.seconds - _covered_seconds(score), 0)
