"""How a rulebook's offer is typed and shown: its fields, its words, and the way to and from `OfferTerms`."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import Any

from rules.money import plain
from rules.offers import FINANCIAL_FIELDS, NO_OFFER
from rules.resources import ResourceFacts

Values = Mapping[str, Any]


@dataclass(frozen=True)
class Choice:
    """`spellings` are the other words, apart by spaces, that may be pasted for it."""

    word: str
    value: Any
    spellings: str = ""


@dataclass(frozen=True)
class OfferField:
    """One value that a trader gives: one of `choices`, or else a number.

    `name` is what forms and the API call it. It is kept in the term of that name, unless `kept_in` names
    others. A daily offer must give it unless it has a `default`.
    """

    name: str
    label: str
    unit: str = ""
    help: str = ""
    choices: tuple[Choice, ...] = ()
    kept_in: tuple[str, ...] = ()
    default: Any = None
    is_hourly: bool = True

    @property
    def terms(self) -> tuple[str, ...]:
        return self.kept_in or (self.name,)

    @property
    def heading(self) -> str:
        return f"{self.label} ({self.unit})" if self.unit else self.label

    @property
    def is_price(self) -> bool:
        return not self.choices and self.terms[0] in FINANCIAL_FIELDS

    def written(self, value: Any) -> str | None:
        """A value as a person would type it.

        >>> STATUS.written(False), HIGH_LIMIT.written(Decimal("250.0"))
        ('Unavailable', '250')
        """
        if value is None:
            return None
        if self.choices:
            return next(choice.word for choice in self.choices if choice.value == value)
        return f"{value:.2f}" if self.is_price else plain(value)


STATUS = OfferField(
    "available",
    "Status",
    choices=(Choice("Available", True, "a y yes true 1"), Choice("Unavailable", False, "u n no false 0")),
    default=True,
)
ARR = OfferField("arr_mw_per_min", "ARR", "MW/min", "The automatic response rate.")
LOW_LIMIT = OfferField("low_limit_mw", "Low limit", "MW")
HIGH_LIMIT = OfferField("high_limit_mw", "High limit", "MW")


@dataclass(frozen=True)
class OfferWords:
    """What the desk says around the fields."""

    price: str
    price_note: str
    price_by_hour: str
    glossary: str
    capacity_note: str = "5 × ARR, or half the range if less"
    size: str = "limits"
    physical: str = "status, ARR and limits"
    redeclare: str = "Ask ISO staff to redeclare the ARR or limits."
    redeclaration_reason: str = "Reason for the redeclaration"


@dataclass(frozen=True)
class OfferLayout:
    """`tables` names the kinds of file that hold such offers. The first is the one that is exported."""

    fields: tuple[OfferField, ...]
    words: OfferWords
    tables: tuple[str, ...]
    takes_emarket: bool = True

    @cached_property
    def by_name(self) -> dict[str, OfferField]:
        return {field.name: field for field in self.fields}

    @cached_property
    def by_term(self) -> dict[str, OfferField]:
        """The terms that this offer has, each with the field that gives it."""
        return {term: field for field in self.fields for term in field.terms}

    @cached_property
    def unused_terms(self) -> dict[str, Any]:
        """The other terms, each with the only value that it may have."""
        return {term: value for term, value in vars(NO_OFFER).items() if term not in self.by_term}

    @property
    def has_hourly_prices(self) -> bool:
        return self.by_term["capacity_price"].is_hourly

    @property
    def derives_capacity(self) -> bool:
        """Whether capacity is worked out from an ARR and limits. Otherwise it is typed as it is."""
        return ARR in self.fields

    @property
    def has_ito(self) -> bool:
        return "ito_price" in self.by_term

    def name_of(self, term: str | None) -> str | None:
        """The field that gives a term. Any other name is given back as it is."""
        return self.by_term[term].name if term in self.by_term else term

    def to_terms(self, values: Values, facts: Callable[[], ResourceFacts]) -> dict[str, Any]:
        """Some typed values as the terms that they set. A value that is named as a term stays as it is."""
        return {
            term: value
            for name, value in values.items()
            for term in (self.by_name[name].terms if name in self.by_name else (name,))
        }

    def to_values(self, terms: Values) -> dict[str, Any]:
        """Some terms as they would be typed."""
        return {self.by_term[term].name: value for term, value in terms.items() if term in self.by_term}

    def defaults(self, terms: Values) -> dict[str, Any]:
        """What stands for the terms that a daily offer may leave out, given those that it states."""
        optional = {term: field.default for term, field in self.by_term.items() if field.default is not None}
        return self.unused_terms | optional

    def bounds(self, floor_mw: Decimal, ceiling_mw: Decimal) -> tuple[str, str]:
        """What a resource's range allows it to offer, as a label and a figure."""
        return "Limits must lie within", f"{plain(floor_mw)} to {plain(ceiling_mw)} MW"
