"""Each resource's figures in an hour. The rulebook says which of them are shown, and by what names."""

from dataclasses import dataclass
from decimal import Decimal
from operator import attrgetter

from django.utils import timezone

from core import formats
from core.web import tables
from market.models import Award
from rules.selection_words import SelectionWords, Term


@dataclass(frozen=True)
class _Figure:
    """Where it is found in a `Placing` and, if the resource's owner may see it, in an `Award`."""

    in_placing: str
    in_award: str | None = None
    places: int | None = 2


_FIGURES = {
    "signal": _Figure("award.signal", "signal", None),
    "assigned_mw": _Figure("award.adjusted_capacity_mw", "adjusted_capacity_mw"),
    "historic_score": _Figure("award.historic_score", "historic_score", 3),
    "benefits_factor": _Figure("award.benefits_factor", "benefits_factor", 4),
    "effective_mw": _Figure("award.effective_mw", "effective_mw"),
    "expected_service_mw": _Figure("entrant.candidate.expected_service_mw", places=0),
    "capacity_offer": _Figure("entrant.terms.total_capacity_price", "offer.total_capacity_price"),
    "service_offer": _Figure("entrant.terms.service_price", "service_price"),
    "opportunity_cost": _Figure("entrant.candidate.opportunity_cost", "opportunity_cost"),
    "cost": _Figure("entrant.candidate.cost", "cost"),
    # These tell of rivals' offers or of staff's steering. A rank price can hold the interim price.
    "steering_cost": _Figure("entrant.candidate.steering_cost"),
    "savings": _Figure("award.savings"),
    "rank_price": _Figure("outcome.rank_price"),
}


def result_of(award: Award) -> str:
    return "Part of the hour" if award.is_partial else "Selected" if award.is_selected else "Not selected"


def tone_of(award: Award) -> str:
    return "warning" if award.is_partial else "good" if award.is_selected else "quiet"


def why(award: Award) -> str:
    times = [" to ".join(f"{timezone.localtime(edge):%H:%M:%S}" for edge in each) for each in award.periods]
    return f"{award.explanation} Assigned {' and '.join(times)}." if award.is_partial else award.explanation


def placing_columns(words: SelectionWords) -> list[tables.Column]:
    return [_column(term, _FIGURES[key], _FIGURES[key].in_placing) for key, term in words.figures.items()]


def award_columns(words: SelectionWords) -> list[tables.Column]:
    links = {"capacity_offer": "offer_version.get_absolute_url"}
    return [
        _column(term, _FIGURES[key], source, links.get(key))
        for key, term in words.figures.items()
        if (source := _FIGURES[key].in_award)
    ]


def award_facts(words: SelectionWords, award: Award) -> dict[str, str]:
    """Each figure that the award has, by its name and with its unit."""
    return {
        term.name: with_unit(value, term) if isinstance(value, Decimal) else str(value)
        for key, term in words.figures.items()
        if (source := _FIGURES[key].in_award) and (value := attrgetter(source)(award)) is not None
    }


def with_unit(value: Decimal, term: Term) -> str:
    if term.unit.startswith("$"):
        return f"{formats.dollars(value)}{term.per}"
    return f"{formats.exact(round(value, 4))} {term.unit}".strip()


def _column(term: Term, figure: _Figure, source: str, link: str | None = None) -> tables.Column:
    if figure.places is None:
        return tables.text(str(term), source)
    return tables.number(str(term), source, figure.places, link=link)
