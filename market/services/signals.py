"""A market's RegA or RegD signal from a file. Only each hour's mileage is kept."""

from datetime import datetime

from core import formats
from core.actor import Actor
from core.files import Document
from core.models import Market, Permission
from market.models import SignalMileage, Stage
from market.services.series import record_figures
from rules.errors import InvalidInput
from rules.operating_day import HOUR, hour_name
from rules.signals import hourly_mileage


def import_signal(actor: Actor, market: Market, document: Document, *, now: datetime) -> str:
    actor.require(Permission.OPERATE)
    if not (rules := market.rules_at(now)).usual_mileages:
        message = (
            "This file holds a regulation signal, which the portal does not store for a market that has no "
            "RegA and RegD. Choose another file or another market."
        )
        raise InvalidInput.because("not_importable", message)
    recorded = document.signal.without_ace()
    if recorded.name is None:
        message = "Nothing in the file or its name says which signal it is. Choose RegA or RegD."
        raise InvalidInput.because("signal_needed", message, "signal")
    hours = hourly_mileage(recorded.time_ms, recorded.values, rules.parameters.monitoring)
    figures = [
        SignalMileage(start=start, stage=Stage.FINAL, signal=recorded.name, mileage=mileage)
        for start, mileage in hours.items()
        if mileage is not None
    ]
    if not figures:
        message = (
            "The file covers no whole clock hour. Mileage needs a value at least every "
            f"{rules.parameters.monitoring.max_reading_age_s} seconds from the start of an hour to its end."
        )
        raise InvalidInput.because("no_whole_hour", message)
    if figures[-1].start + HOUR > now:
        message = f"{hour_name(figures[-1].start, market.zone)} has not ended. Check the time zone."
        raise InvalidInput.because("in_the_future", message, "time")
    saved, partial = record_figures(actor, market, figures, now=now), len(hours) - len(figures)
    left_out = (
        f" Left out {formats.count(partial, 'hour')} that the file covers only in part." if partial else ""
    )
    return f"Saved the {recorded.name} mileage of {formats.count(saved, 'hour')}.{left_out}"
