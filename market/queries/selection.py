"""What selection decided, and how it is steered."""

from datetime import datetime

from django.db.models import QuerySet

from core.models import Market
from market.models import Award, Instruction, SelectionRun, SelectionSettings, UnitReport
from rules.operating_day import HOUR


def current_runs(market: Market, start: datetime, end: datetime) -> QuerySet[SelectionRun]:
    """The last run of each hour that has been selected."""
    return market.runs.filter(is_current=True, start__gte=start, start__lt=end).defer("inputs", "result")


def current_awards(market: Market, start: datetime, end: datetime) -> QuerySet[Award]:
    """At most one award for each resource and hour, selected or not, which sums up all the hour's runs."""
    awards = Award.objects.filter(run__in=current_runs(market, start, end))
    # Saying the period again lets one resource's awards be found without reading its whole history.
    return awards.filter(start__gte=start, start__lt=end).order_by("start", "resource_id")


def standing_run(market: Market, start: datetime) -> SelectionRun | None:
    return market.runs.filter(is_current=True, start=start).first()


def awards_by_resource(run: SelectionRun) -> dict[int, Award]:
    return {award.resource_id: award for award in run.awards.all()}


def regulating_before(market: Market, start: datetime) -> set[int] | None:
    """The ids of the resources that are assigned as an hour begins, or None if the hour before has no run."""
    awards = current_awards(market, start - HOUR, start).only("resource", "spans")
    return {award.resource_id for award in awards if award.is_assigned_to_the_end} if awards else None


def instructions_during(market: Market, start: datetime, end: datetime) -> QuerySet[Instruction]:
    """Oldest first, with those that were withdrawn."""
    return market.instructions.filter(start__lt=end, end__gt=start)


def latest_reports(market: Market, start: datetime, end: datetime) -> dict[tuple[int, datetime], UnitReport]:
    """The reports that count, by resource id and the hour's start."""
    reports = UnitReport.objects.filter(resource__market=market, start__gte=start, start__lt=end)
    return {
        (each.resource_id, each.start): each for each in reports.select_related("resource", "reported_by")
    }


def settings_of(market: Market) -> SelectionSettings:
    return SelectionSettings.objects.filter(market=market).first() or SelectionSettings(market=market)
