"""The notices that monitoring sends to a resource's lead participant."""

from collections.abc import Iterable, Sequence
from datetime import datetime

from django.urls import reverse

from audits.models import AuditReport, InstructedTest, Score
from core import formats
from core.models import HistoricScore, Market, Notice, Resource
from core.queries import resources_of
from core.services import notices
from offers.queries import first_open_day, offer_days
from rules.history import HistoryRule
from rules.money import plain
from rules.operating_day import days_between, hour_name


def tell_of_failed_hours(replaced: Sequence[Score], scores: Sequence[Score], *, now: datetime) -> None:
    """Tell of each hour that has come to fail, and take back the notice of each that no longer does."""
    rescored = {score.start for score in replaced}
    had_failed = {score.start: score for score in replaced if score.failed_at}
    for score in scores:
        if score.failed_at and not had_failed.pop(score.start, None):
            zone = score.market.zone
            if score.start in rescored:
                _withdraw_all(f"cleared-{_failure_key(score)}", now)
            _tell(
                score.resource,
                f"{_failure_key(score)}{score.pk}",
                f"{score.resource} failed {hour_name(score.start, zone)}",
                f"It failed at {score.failed_at.astimezone(zone):%H:%M:%S %Z}, and the rest of the hour "
                f"scored 0. The hour's score is {formats.number(score.percent, 1)}%.",
                _hour_url(score),
                now,
            )
    for score in had_failed.values():
        told = Notice.objects.filter(key__startswith=_failure_key(score)).first()
        if told:
            notices.withdraw(told.key, now=now)
        if told and told.emailed_at:
            subject = f"{score.resource} did not fail {hour_name(score.start, score.market.zone)}"
            body = "The hour was scored again, and the failure that you were told of is withdrawn."
            _tell(score.resource, f"cleared-{told.key}", subject, body, _hour_url(score), now)


def tell_of_standing(row: HistoricScore, rule: HistoryRule) -> None:
    """Tell that a historic score has come to disqualify a resource, or no longer does."""
    resource, key = row.resource, f"historic-score:{row.resource_id}:"
    score, line = formats.percent(row.score, 2), formats.percent(rule.disqualifying_score, 0)
    if rule.disqualifies(row.score):
        subject = f"{resource} is disqualified by its historic score"
        body = (
            f"The score is {score}%, and the resource cannot clear while it is under {line}%. "
            "Ask staff for test hours, or to requalify it."
        )
    else:
        subject = f"{resource} can clear again"
        body = f"Its historic score is now {score}%. {row.restart_reason}".strip()
    _withdraw_all(key, row.effective_at)
    url = reverse("resource-history", args=[resource.pk])
    _tell(resource, f"{key}{row.pk}", subject, body, url, row.effective_at)


def tell_of_rating(report: AuditReport, *, now: datetime) -> None:
    """A new rating replaces the last one, and all that was said because of it."""
    resource = report.resource
    _withdraw_all(f"failed-audit:{resource.pk}:", now)
    _withdraw_all(f"above-audit:{resource.pk}:", now)
    audited = {"MW of capacity": report.audited_capacity_mw, "MW/min": report.audited_arr_mw_per_min}
    if limits := [f"{formats.exact(value)} {unit}" for unit, value in audited.items() if value is not None]:
        effect = report.market.rules_at(now).failed_audit_effect
        _tell(
            resource,
            f"failed-audit:{resource.pk}:{report.pk}",
            f"{resource} failed its audit",
            f"Until an audit passes, {effect} {' and '.join(limits)}.",
            report.get_absolute_url(),
            now,
        )
        _tell_of_offers(report.market, resources_of(report.market).filter(pk=resource.pk), now)


def tell_of_disqualified_offers(*, now: datetime) -> None:
    """Tell of every coming offer that an audited value keeps from being selected, once for each."""
    for market in Market.objects.all():
        _tell_of_offers(market, resources_of(market).exclude(audited_limits=None), now)


def tell_of_instructed_test(test: InstructedTest, *, now: datetime) -> None:
    key, hour = f"instructed-test:{test.pk}", hour_name(test.start, test.market.zone)
    url = reverse("resource-audits", args=[test.resource_id])
    if test.cancelled_at:
        notices.withdraw(key, now=now)
        subject = f"The test of {test.resource} in {hour} is cancelled"
        _tell(test.resource, f"cancelled-{key}", subject, "You need do nothing.", url, now)
    else:
        body = f"Staff will step its setpoint by its offered capacity or more. {test.note}".strip()
        _tell(test.resource, key, f"{test.resource} will be tested in {hour}", body, url, now)


def tell_of_ended_test(resource: Resource, *, now: datetime) -> None:
    key, url = (
        f"test-ended:{resource.pk}:{now.isoformat()}",
        reverse("resource-qualification", args=[resource.pk]),
    )
    subject = f"{resource} left the test environment as {resource.status}"
    _tell(resource, key, subject, resource.status_comment, url, now)


def _tell_of_offers(market: Market, resources: Iterable[Resource], now: datetime) -> None:
    limits = {resource: limit for resource in resources if (limit := resource.audited_limit_at(now))}
    bound = [
        each for each, limit in limits.items() if (limit.capacity_mw, limit.arr_mw_per_min) != (None, None)
    ]
    for day in days_between(market.day_of(now), first_open_day(market, now)) if bound else []:
        for offer in offer_days(bound, day).values():
            resource = offer.resource
            # Keyed by the terms, and filled backwards, so that each keeps its first hour.
            coming = {offer.terms_at(start).physical: start for start in reversed(offer.hours) if start > now}
            for terms, start in coming.items():
                warnings = market.rules_on(day).offer_warnings(terms, resource.facts_at(now))
                if terms.available and warnings:
                    offered = f"{plain(terms.capacity_mw)}:{plain(terms.arr_mw_per_min)}"
                    _tell(
                        resource,
                        f"above-audit:{resource.pk}:{limits[resource].pk}:{offered}",
                        f"The offer of {resource} is disqualified from {hour_name(start, market.zone)}",
                        " ".join(warning.message for warning in warnings),
                        reverse("offer", args=[resource.pk, day]),
                        now,
                    )


def _withdraw_all(prefix: str, now: datetime) -> None:
    for notice in Notice.objects.filter(key__startswith=prefix, dismissed_at=None):
        notices.withdraw(notice.key, now=now)


def _failure_key(score: Score) -> str:
    return f"failed-hour:{score.resource_id}:{score.start.isoformat()}:"


def _hour_url(score: Score) -> str:
    return reverse("resource-hour", args=[score.resource_id, score.start])


def _tell(resource: Resource, key: str, subject: str, body: str, url: str, now: datetime) -> None:
    notices.notify(
        resource.market, resource.lead_participant_id, key=key, subject=subject, body=body, url=url, now=now
    )
