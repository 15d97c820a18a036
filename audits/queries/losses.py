"""Where an hour's points went, in words and in dollars. None of this changes what is paid."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from statistics import median

from audits.models import Score
from audits.queries.pricing import Pricing
from core import formats
from core.models import Resource
from rules.money import ZERO, rounded, split
from rules.operating_day import HOUR, SECONDS_PER_HOUR
from rules.rulebook import Rulebook
from rules.scoring import HourDetail, LossCause
from rules.settlement import Performance
from rules.simulation import ResourceModel
from rules.three_part import SAMPLE_S, Part

MISSING_DATA = "missing_data"
LABELS: dict[str, str] = {
    LossCause.LATE: "Late",
    LossCause.SLOW: "Slow",
    LossCause.SHORT_OF_LIMIT: "Short of the limit",
    LossCause.OUT_OF_ENERGY: "Out of energy",
    LossCause.AFTER_FAILURE: "After the failure",
    LossCause.OTHER: "Off the setpoint",
    **{part: part.capitalize() for part in Part},
    MISSING_DATA: "Missing data",
}


@dataclass(frozen=True)
class Loss:
    """`points` are out of 100. Missing data takes minutes away, and so has none."""

    cause: str
    explanation: str
    points: Decimal | None
    dollars: Decimal | None

    @property
    def label(self) -> str:
        return LABELS[self.cause]


@dataclass(frozen=True)
class Explanation:
    """The losses come largest first. Those with points add up to 100 − score, and to `lost`."""

    losses: list[Loss]
    earned: Decimal | None
    lost: Decimal | None
    pricing_note: str

    @property
    def summary(self) -> str:
        scoring = [loss for loss in self.losses if loss.points]
        if not scoring:
            return "No points were lost."
        points = formats.number(sum((loss.points or ZERO for loss in scoring), ZERO), 2)
        cost = "" if self.lost is None else f", which cost {formats.dollars(self.lost)}"
        # A failure takes most of the points, but what came before it says why. Every part is told.
        faults = [loss for loss in scoring if loss.cause not in (LossCause.AFTER_FAILURE, *Part)]
        told = faults[:1] + [loss for loss in scoring if loss not in faults]
        return " ".join([f"The hour lost {points} points{cost}.", *(loss.explanation for loss in told)])


def explain(score: Score, detail: HourDetail, pricing: Pricing | None = None) -> Explanation:
    pricing = pricing or Pricing(score.resource, score.start, score.start + HOUR)
    rules, capability, lost = score.market.rules_at(score.start), score.capability, pricing.lost(score)
    losses = []
    if capability and score.score is not None and score.score < 1:
        shares: dict[LossCause | Part, Decimal] = {
            cause: Decimal(part) for cause, part in rules.lost_points(detail, capability).items() if part
        }
        shares = shares or {LossCause.OTHER: Decimal(1)}
        # Points are split as cents are, so that both columns add up.
        points, dollars = split(rounded(100 * (1 - score.score), 2), shares), split(lost or ZERO, shares)
        model = cache(lambda: rules.fit_response(detail, capability)[0])
        losses = [
            Loss(
                cause,
                _part_in_words(cause, detail)
                if isinstance(cause, Part)
                else _in_words(cause, score, model()),
                points[cause],
                None if lost is None else dollars[cause],
            )
            for cause in sorted(shares, key=lambda cause: -shares[cause])
            if points[cause] or dollars[cause]
        ]
    if missing_s := round((1 - score.coverage) * SECONDS_PER_HOUR):
        in_full = " at a full score" if rules.yardstick.gives_score else ""
        words = (
            f"There was no telemetry for {formats.number(missing_s / 60, 1)} minutes, which count as off "
            f"regulation. The cost is the {rules.credit_names[0]} credit for them{in_full}, "
            "if it was regulating."
        )
        unpaid = pricing.credits(score, Performance(missing_s, ZERO, Decimal(1)))
        losses.append(Loss(MISSING_DATA, words, None, unpaid))
    note = (
        pricing.why_unpaid(score.start)
        or f"{_basis(score.resource, rules)} {pricing.mileage_note(score)}".strip()
    )
    earned = pricing.earned(score)
    if score.score and lost and not earned:
        note = f"At a score this low the hour earns nothing at all. {note}"
    return Explanation(losses, earned, lost, note)


def _basis(resource: Resource, rules: Rulebook) -> str:
    credits = " and ".join(rules.credit_names)
    basis = f"Dollars are the {credits} credits at the hour's prices, before any make-whole payment."
    if resource.status == Resource.Status.TEST_ENVIRONMENT:
        return f"{basis} A resource in the test environment is paid the lowest selected offers instead."
    return basis


def _in_words(cause: LossCause, score: Score, model: ResourceModel) -> str:
    match cause:
        case LossCause.LATE:
            return f"The output followed the setpoint about {model.lag_s:.0f} seconds late."
        case LossCause.SLOW:
            rate, offered = formats.number(model.ramp_mw_per_min, 1), formats.exact(score.arr_mw_per_min)
            return f"The output moved at about {rate} MW/min, and the offer was {offered} MW/min."
        case LossCause.SHORT_OF_LIMIT:
            reach = (model.low_reach_mw, model.high_reach_mw)
            levels = " and at ".join(f"{formats.number(mw, 1)} MW" for mw in reach if mw is not None)
            return f"The output stopped at {levels}, inside the offered limits, when asked to go further."
        case LossCause.OUT_OF_ENERGY:
            return "The output rested at 0 MW when asked to go on, as a store does that is empty or full."
        case LossCause.AFTER_FAILURE:
            return (
                f"It stayed outside a failure envelope until {formats.clock(score.failed_at)}, "
                "so the rest of the hour scored 0."
            )
    return "The output left the narrow scoring envelope in a way that no delay, rate or limit explains."


def _part_in_words(part: Part, detail: HourDetail) -> str:
    windows = detail.windows
    lags_s = [window.lag_s for window in windows if window.lag_s is not None]
    if not windows:
        return "The resource was on regulation too briefly to be sampled."
    if part == Part.PRECISION:
        samples = sum(window.samples for window in windows)
        error_mw = formats.number(sum(each.mean_error_mw * each.samples for each in windows) / samples, 2)
        signal_mw = formats.number(sum(each.mean_signal_mw * each.samples for each in windows) / samples, 2)
        return f"On average the response was {error_mw} MW from a signal that asked for {signal_mw} MW."
    unmatched = f"{len(windows) - len(lags_s)} of {formats.count(len(windows), 'window')}"
    if part == Part.CORRELATION:
        if len(lags_s) < len(windows):
            return f"In {unmatched} the response did not follow the shape of the signal at any lag."
        worst = min(windows, key=lambda window: window.correlation)
        return (
            f"The response followed the shape of the signal least well from {formats.clock(worst.start)}, "
            f"at {formats.percent(worst.correlation)}%."
        )
    late_s = [lag_s for lag_s in lags_s if lag_s > SAMPLE_S]
    sentences = []
    if late_s:
        late = formats.count(len(late_s), "window")
        sentences.append(f"In {late} the response was about {median(late_s):.0f} seconds late.")
    if len(lags_s) < len(windows):
        sentences.append(f"No lag fitted in {unmatched}, which scores 0 for delay there.")
    return " ".join(sentences)
