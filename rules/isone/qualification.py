"""Proposed factors, and the evidence for ending a test (Market Rule 1 §III.14). The methods are ours."""

from decimal import Decimal

from rules.audit import AuditParameters, Rating
from rules.money import ZERO, plain, rounded
from rules.operating_day import SECONDS_PER_HOUR
from rules.scoring import Yardstick
from rules.track_record import Check, Factors, TrackRecord


def propose_factors(
    record: TrackRecord, energy_mwh: Decimal | None, parameters: AuditParameters
) -> Factors | None:
    """None if the record is too short to judge by.

    The derate factor is the share of the time on regulation that came before a failure. For a store it is
    at most the share of an hour for which half of its energy lasts at full capacity. The service factor is
    the hourly mileage for each MW of the capacity that this derate factor leaves.
    """
    if record.hours < parameters.fewest_evidence_hours or not record.capacity_mw_seconds:
        return None
    derate = Decimal(record.performing_seconds) / record.seconds
    if energy_mwh is not None:
        derate = min(derate, energy_mwh / 2 * record.seconds / record.capacity_mw_seconds)
    derate = rounded(derate, 3)
    adjusted_mw_hours = derate * record.capacity_mw_seconds / SECONDS_PER_HOUR
    return Factors(derate, rounded(record.mileage_mw / adjusted_mw_hours if derate else ZERO, 2))


def qualification_checks(
    record: TrackRecord,
    rating: Rating,
    parameters: AuditParameters,
    yardstick: Yardstick = Yardstick.ENVELOPES,
) -> list[Check]:
    """These inform staff's decision, and do not bind it."""
    score, least_score = record.score_percent, parameters.qualifying_score
    ratings = [each for each in (rating.capacity_rating, rating.arr_rating) if each is not None]
    checks = [
        Check(
            "Hours on regulation",
            f"At least {parameters.fewest_evidence_hours}",
            plain(rounded(record.hours, 1)),
            record.hours >= parameters.fewest_evidence_hours,
        ),
        Check(
            "Mean performance score",
            f"At least {plain(least_score)}%",
            "No score" if score is None else f"{score}%",
            score is not None and score >= least_score,
        )
        if yardstick.gives_score
        else None,
        Check("Whole hours sustained", "At least 1", str(record.sustained_hours), record.sustained_hours > 0),
        Check("Failed hours", "None", str(record.failed_hours), not record.failed_hours)
        if yardstick.has_envelopes
        else None,
        Check(
            "Lower compliance rating",
            f"At least {plain(parameters.passing_rating)}%",
            f"{min(ratings)}%" if ratings else "Too few accepted tests",
            bool(ratings) and not rating.failed,
        ),
    ]
    return [check for check in checks if check]
