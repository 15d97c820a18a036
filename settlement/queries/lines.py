"""A line's working and sources, as far as a reader may see them."""

from dataclasses import dataclass
from decimal import ROUND_DOWN

from django.urls import reverse

from core.models import Permission, User
from core.scoping import visible_to
from reserves.queries.auctions import auction_for
from rules.money import CENT, dollars, plain
from rules.operating_day import SECONDS_PER_HOUR, hour_label
from rules.reserves.settlement.line_kinds import FORWARD_CREDIT, RESERVE_KINDS
from rules.settlement import Measures, Working
from settlement.models import Line, Worksheet


@dataclass(frozen=True)
class Source:
    name: str
    url: str


@dataclass(frozen=True)
class Explanation:
    """`steps` lead to the whole amount, and `share` from there to the line. A co-owner gets only `share`."""

    steps: list[Working]
    share: list[Working]
    sources: list[Source]
    remark: str
    is_withheld: bool


def explain(line: Line, user: User) -> Explanation:
    sheets = Worksheet.objects.filter(pk=line.worksheet_id)
    if line.resource_id:
        sheets = visible_to(user, sheets)
    sheet = sheets.select_related("score", "award", "offer_version").first()
    query = {"market": line.market.slug, "date": line.statement.operating_date}
    sources = _resource_sources(sheet, user, line.statement.imprint.paid_on) if sheet else []
    if not line.line_kind.depends_on:
        sources.append(Source("Load obligations", reverse("loads", query=query)))
    if line.line_kind in RESERVE_KINDS:
        sources += _reserve_sources(line)
    else:
        sources.append(Source("Prices", reverse("prices", query=query)))
    steps, remark = (sheet.workings, sheet.remark) if sheet else ([], "")
    remark = " ".join(filter(None, [remark, _gap_remark(line)]))
    return Explanation(steps, share_workings(line), sources, remark, is_withheld=sheet is None)


def share_workings(line: Line) -> list[Working]:
    """The split by largest remainder: the exact share cut to cents, and then any odd cent."""
    kind = line.line_kind
    unit = "%" if kind.weight_unit == "%" else f" {kind.weight_unit}"
    whole = "the resource's amount" if line.resource_id else "the hour's total for all resources"
    if kind in RESERVE_KINDS and not line.resource_id:
        whole = "the whole amount"
    cut = (line.whole_amount * line.weight / line.total_weight).quantize(CENT, ROUND_DOWN) + 0
    steps = [
        Working(
            "Share",
            f"{whole} × own {kind.weight_name} ÷ everyone's, cut to whole cents",
            f"{dollars(line.whole_amount)} × {plain(line.weight)}{unit} ÷ {plain(line.total_weight)}{unit}",
            cut,
        )
    ]
    if line.amount != cut:
        formula = "the cents that the cutting leaves over go one each to the largest remainders"
        steps.append(
            Working("Odd cent", formula, f"{dollars(cut)} + {dollars(line.amount - cut)}", line.amount)
        )
    return steps


def _gap_remark(line: Line) -> str:
    """From the statement and not the worksheet, so that a co-owner is told too."""
    own = (each for each in line.statement.subtotals if each.resource_id == line.resource_id)
    seconds = sum(gap.seconds for each in own for gap in each.gaps if gap.start == line.start)
    if not seconds or line.line_kind in RESERVE_KINDS:
        return ""
    first_credit = line.statement.imprint.kinds[0].label.lower()
    return (
        f"Gaps in telemetry reduced this hour's amounts: {seconds:,} s ({seconds / SECONDS_PER_HOUR:.1%} of "
        f"the hour) had no reading. That time counts as off regulation, with no {first_credit} or mileage."
    )


def _resource_sources(sheet: Worksheet, user: User, paid_on: Measures) -> list[Source]:
    pages = {paid_on.page: sheet.score, "Offer version": sheet.offer_version}
    sources = [Source(name, row.get_absolute_url()) for name, row in pages.items() if row]
    if sheet.award:
        # A run shows every offer, so a participant is sent to its own resource's part in it.
        run_url = reverse("selection", args=[sheet.award.run_id])
        url = run_url if user.can(Permission.READ_ALL) else sheet.award.get_absolute_url()
        sources.append(Source("Selection run", url))
    return sources


def _reserve_sources(line: Line) -> list[Source]:
    """Each page shows a reader only what is public or its own."""
    market, day = line.market, line.statement.operating_date
    of_day = {"market": market.slug, "date": day}
    of_hour = of_day | {"hour": hour_label(line.start, market.zone)}
    is_forward, is_own = line.line_kind.pool == FORWARD_CREDIT.pool, bool(line.line_kind.depends_on)
    pages = {}
    if is_forward and (auction := auction_for(market, day)):
        pages["Auction"] = auction.get_absolute_url()
    if is_forward and is_own:
        pages["Assignment"] = reverse("reserve-assignment", query=of_day)
        pages["Delivery"] = reverse("reserve-delivery", query=of_hour)
    if line.resource_id:
        pages["Designations"] = reverse("designations", query=of_hour | {"resource": line.resource_id})
    pages["Dispatch prices"] = reverse("reserve-prices", query=of_hour)
    return [Source(*page) for page in pages.items()]
