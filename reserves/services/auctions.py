"""Setting up, opening and closing forward reserve auctions."""

from collections.abc import Iterator, Sequence
from datetime import date, datetime

from django.db import transaction

from core.actor import SCHEDULER, Actor
from core.models import Job, Market, Notice, Participant
from core.services import changes, jobs, notices
from core.services.saving import assign, save_valid
from offers.deadlines import when
from reserves.models import Auction, AuctionRequirement
from reserves.queries.auctions import zone_names
from reserves.services.guards import require_operator
from rules.errors import Conflict, InvalidInput, Problem
from rules.money import dollars, plain
from rules.reserves.forward.calendar import season_of
from rules.reserves.forward.offers import Requirement, quantity_problems
from rules.reserves.forward.wording import requirement_name


@transaction.atomic
def create_auction(
    actor: Actor,
    market: Market,
    *,
    season_date: date,
    heat_rate_btu_per_kwh: int,
    closes_at: datetime,
    requirements: Sequence[Requirement],
    now: datetime,
) -> Auction:
    """Draft the auction of the season that holds `season_date`."""
    require_operator(actor, market)
    season = season_of(season_date)
    if market.reserve_auctions.filter(season_date=season.first_date).exists():
        raise Conflict.because("season_taken", f"{season} already has an auction.", "season_date")
    auction = Auction(market=market, season_date=season.first_date)
    values = {"heat_rate_btu_per_kwh": heat_rate_btu_per_kwh, "closes_at": closes_at}
    assign(auction, values)
    _save(auction, requirements, now)
    summary = f"drafted, with a heat rate of {heat_rate_btu_per_kwh:,} and {_listed(auction, requirements)}"
    record(actor, auction, "created", summary, now)
    return auction


@transaction.atomic
def change_auction(
    actor: Actor,
    auction: Auction,
    *,
    heat_rate_btu_per_kwh: int,
    closes_at: datetime,
    requirements: Sequence[Requirement],
    now: datetime,
) -> Auction:
    """Until it closes. Once it is open, every participant is told, as offers may rest on the old terms."""
    require_operator(actor, auction.market)
    auction = locked(auction)
    if auction.status != Auction.Status.DRAFT and not auction.takes_offers_at(now):
        raise Conflict.because("auction_closed", "The auction has closed, so its terms are fixed.")
    changed = assign(auction, {"heat_rate_btu_per_kwh": heat_rate_btu_per_kwh, "closes_at": closes_at})
    if set(requirements) != set(auction.terms):
        changed["requirements"] = f"to {_listed(auction, requirements)}"
    _save(auction, requirements, now)
    if changed:
        record(actor, auction, "changed", f"changed {'; '.join(changed.values())}", now)
    if changed and auction.status == Auction.Status.OPEN:
        _announce(auction, f"changed-{now.isoformat()}", f"The terms of the {auction} have changed", now)
    return auction


@transaction.atomic
def open_auction(actor: Actor, auction: Auction, *, now: datetime) -> Auction:
    require_operator(actor, auction.market)
    auction = locked(auction)
    if auction.status != Auction.Status.DRAFT:
        raise Conflict.because("not_a_draft", "The auction has been opened already.")
    InvalidInput.raise_for(_timing_problems(auction, now))
    rules = auction.market.rules_on(max(auction.season_date, auction.market.day_of(now)))
    auction.status, auction.cap = Auction.Status.OPEN, rules.parameters.reserve_forward.forward_offer_cap
    auction.save()
    record(actor, auction, "opened", f"opened, with a cap of {dollars(auction.cap)}/MW-month", now)
    _announce(auction, "opened", f"The {auction} of forward reserve is open", now)
    return auction


@transaction.atomic
def close_auction(actor: Actor, auction: Auction, *, now: datetime) -> Job:
    """Take no more offers, and queue the clearing. Asking again gives the same job."""
    require_operator(actor, auction.market)
    auction = locked(auction)
    if auction.status == Auction.Status.DRAFT:
        raise Conflict.because("not_open", "The auction is a draft. Open it first.")
    if auction.job is None:
        auction.status, auction.closes_at = Auction.Status.CLOSED, min(auction.closes_at, now)
        auction.job = jobs.enqueue(
            actor,
            auction.market,
            "reserves.tasks.clear_auction",
            title=f"Clear the {auction}",
            queue=jobs.CLEARING_QUEUE,
            auction_id=auction.pk,
            now=now,
        )
        auction.save()
        record(actor, auction, "closed", "closed to offers", now)
    return auction.job


def close_due_auctions(*, now: datetime) -> None:
    due = Auction.objects.filter(status=Auction.Status.OPEN, closes_at__lte=now, market__has_reserves=True)
    for auction in due.select_related("market"):
        close_auction(SCHEDULER, auction, now=now)


def locked(auction: Auction) -> Auction:
    """The auction as it is stored now. Other writers of it, its offers and its trades wait their turn."""
    rows = Auction.objects.select_for_update(no_key=True, of=["self"]).select_related("market")
    return rows.get(pk=auction.pk)


def record(actor: Actor, auction: Auction, event: str, summary: str, now: datetime) -> None:
    url = auction.get_absolute_url()
    changes.record(actor, f"auction.{event}", f"{auction.market}, {auction}: {summary}.", url=url, now=now)


def zone_problems(market: Market, zone_ids: Sequence[int | None]) -> Iterator[Problem]:
    known = {None, *zone_names(market)}
    for row, zone_id in enumerate(zone_ids, 1):
        if zone_id not in known:
            yield Problem("unknown_zone", f"That is not a reserve zone of {market}.", "zone", row)


def notice_prefix(auction: Auction) -> str:
    """Begins the key of each notice that asks for offers."""
    return f"auction-{auction.pk}-offers-"


def _save(auction: Auction, requirements: Sequence[Requirement], now: datetime) -> None:
    InvalidInput.raise_for([*_timing_problems(auction, now), *_requirement_problems(auction, requirements)])
    save_valid(auction)
    auction.requirements.all().delete()
    AuctionRequirement.objects.bulk_create(
        AuctionRequirement(auction=auction, zone_id=each.zone, product=each.product, mw=each.mw)
        for each in requirements
    )


def _timing_problems(auction: Auction, now: datetime) -> Iterator[Problem]:
    if auction.closes_at <= now:
        yield Problem("in_the_past", "Offers must close at a time that is still to come.", "closes_at")
    elif auction.market.day_of(auction.closes_at) >= auction.season.last_date:
        message = f"Offers must close before {auction.season} ends, on {auction.season.last_date}."
        yield Problem("after_season", message, "closes_at")


def _requirement_problems(auction: Auction, requirements: Sequence[Requirement]) -> Iterator[Problem]:
    if not requirements:
        yield Problem("required", "Give at least one requirement above 0 MW.", "requirements")
    yield from zone_problems(auction.market, [each.zone for each in requirements])
    places = [(each.zone, each.product) for each in requirements]
    for row, each in enumerate(requirements, 1):
        yield from (problem.at_row(row) for problem in quantity_problems(each.product, each.mw))
        if (each.zone, each.product) in places[: row - 1]:
            yield Problem("repeated", "This requirement is given twice.", "product", row)
        included = [other.mw for other in requirements if other.zone == each.zone]
        if each.mw < max(included) and each.product.minutes > 10:
            message = f"It includes the ten-minute requirement, so give at least {plain(max(included))} MW."
            yield Problem("below_ten_minute", message, "mw", row)


def _listed(auction: Auction, requirements: Sequence[Requirement]) -> str:
    names = zone_names(auction.market)
    known = [each for each in requirements if each.zone is None or each.zone in names]
    return "requirements of " + ", ".join(f"{plain(r.mw)} MW {requirement_name(r, names)}" for r in known)


def _announce(auction: Auction, event: str, subject: str, now: datetime) -> None:
    notices.notify_each(
        Notice(
            market=auction.market,
            participant=participant,
            key=f"{notice_prefix(auction)}{event}-{participant.pk}",
            subject=subject,
            body=f"Offers close at {when(auction.market, auction.closes_at)}.",
            url=auction.get_absolute_url(),
            created_at=now,
        )
        for participant in Participant.objects.filter(resources__market=auction.market).distinct()
    )
