"""SOAP 1.1 envelopes, and the values that eMarket's messages carry."""

import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from datetime import date, datetime
from decimal import Decimal
from xml.etree.ElementTree import Element, ParseError, SubElement, register_namespace, tostring

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring

from core.models import Resource
from core.web.converters import FIRST_DAY, LAST_DAY
from rules.errors import InvalidInput, Problem
from rules.operating_day import hour_of

SOAP = "http://schemas.xmlsoap.org/soap/envelope/"
MESSAGES = "http://www.markets.iso-ne.com/MUI/eMkt/Messages"
NIL = "{http://www.w3.org/2001/XMLSchema-instance}nil"

PHYSICAL_TAGS = {
    "Available": "available",
    "ARR": "arr_mw_per_min",
    "RegHighLimit": "high_limit_mw",
    "RegLowLimit": "low_limit_mw",
}
FINANCIAL_TAGS = {
    "RegCapOther": "capacity_price",
    "RegITOCap": "ito_price",
    "RegServicePrice": "service_price",
}
OFFER_TAGS = PHYSICAL_TAGS | FINANCIAL_TAGS

_BOOLEANS = {"true": True, "1": True, "false": False, "0": False}
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")

register_namespace("soap", SOAP)
register_namespace("mes", MESSAGES)


def require_emarket(resource: Resource) -> None:
    if not resource.market.offer_layout.takes_emarket:
        message = (
            f"{resource} is in {resource.market}, whose offers eMarket messages cannot express. "
            "Use the REST API, a file or the offer desk."
        )
        raise InvalidInput.because("not_for_emarket", message)


def malformed(message: str) -> InvalidInput:
    return InvalidInput.because("malformed_message", message)


def open_envelope(content: bytes) -> Element:
    """The one message in an envelope's body."""
    try:
        envelope = fromstring(content, forbid_dtd=True)
    except DefusedXmlException:
        raise malformed("A message may not hold a DTD or declare entities. Remove its DOCTYPE.") from None
    except (ParseError, LookupError, ValueError) as error:
        raise malformed(f"The message is not well-formed XML: {error}.") from None
    messages = envelope.findall(f"{{{SOAP}}}Body/*")
    if envelope.tag != f"{{{SOAP}}}Envelope" or len(messages) != 1:
        raise malformed(f"Send a SOAP 1.1 Envelope, in the namespace {SOAP}, with one message in its Body.")
    return messages[0]


def name_of(element: Element) -> str:
    """An element's name. One from another namespace keeps its braces, and so matches none of ours."""
    return element.tag.removeprefix(f"{{{MESSAGES}}}")


def children(parent: Element, *names: str) -> list[Element]:
    """Every child, so long as each has one of these names: a misspelt one must not pass in silence."""
    for child in parent:
        if name_of(child) not in names:
            raise malformed(
                f"{name_of(parent)} cannot hold {name_of(child)[:100]}. It takes {', '.join(names)}."
            )
    return list(parent)


def is_nil(element: Element) -> bool:
    return read_boolean(element.get(NIL, "false"), "xsi:nil")


def read_boolean(text: str | None, name: str) -> bool:
    if (word := (text or "").strip()) not in _BOOLEANS:
        raise _unreadable(name, text, "true, false, 1 or 0")
    return _BOOLEANS[word]


def read_number(text: str | None, name: str) -> Decimal:
    if not re.fullmatch(r"[-+]?([0-9]{1,9}(\.[0-9]{0,18})?|\.[0-9]{1,18})", digits := (text or "").strip()):
        raise _unreadable(name, text, "a number such as 12.5")
    return Decimal(digits)


def read_id(text: str | None) -> int:
    if not re.fullmatch("[0-9]{1,18}", digits := (text or "").strip()):
        raise _unreadable("ID", text, "the numeric asset ID")
    return int(digits)


def read_day(text: str | None, name: str) -> date:
    """Some toolkits write an offset after a date, which does not change the day that is meant."""
    match = re.fullmatch(r"(\d{4}-\d\d-\d\d)(Z|[-+]\d\d:\d\d)?", (text or "").strip())
    with suppress(ValueError):
        if match and FIRST_DAY <= (day := date.fromisoformat(match[1])) <= LAST_DAY:
            return day
    raise _unreadable(name, text, "a day such as 2026-05-01")


def read_hour(text: str | None, name: str) -> datetime:
    with suppress(ValueError):
        time = datetime.fromisoformat((text or "").strip())
        if time.tzinfo and FIRST_DAY <= time.date() <= LAST_DAY and time == hour_of(time):
            return hour_of(time)
    raise _unreadable(name, text, "an hour's start with its offset, such as 2026-05-01T17:00:00-04:00")


def element(name: str, parent: Element | None = None, **attributes: object) -> Element:
    tag, texts = f"{{{MESSAGES}}}{name}", {key: _text(value) for key, value in attributes.items()}
    return Element(tag, texts) if parent is None else SubElement(parent, tag, texts)


def add_values(parent: Element, values: Mapping[str, object]) -> None:
    for name, value in values.items():
        if value is None:
            element(name, parent).set(NIL, "true")
        else:
            element(name, parent).text = _text(value)


def add_reasons(parent: Element, name: str, problems: Iterable[Problem]) -> None:
    for problem in problems:
        add_values(element(name, parent), {"Reason": problem.message})


def envelope(message: Element) -> str:
    root = Element(f"{{{SOAP}}}Envelope")
    SubElement(root, f"{{{SOAP}}}Body").append(message)
    return f'<?xml version="1.0" encoding="utf-8"?>\n{tostring(root, "unicode")}'


def fault(problems: Sequence[Problem]) -> str:
    root = Element(f"{{{SOAP}}}Fault")
    SubElement(root, "faultcode").text = "soap:Client"
    SubElement(root, "faultstring").text = _text(problems[0].message)
    add_reasons(element("MUIFault", SubElement(root, "detail")), "Error", problems)
    return envelope(root)


def _unreadable(name: str, text: str | None, wanted: str) -> InvalidInput:
    found = "is missing" if text is None else f"cannot be {text[:40]!r}"
    return malformed(f"{name} {found}. Give {wanted}.")


def _text(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, Decimal):
        return f"{value:f}"
    return value.isoformat() if isinstance(value, date) else _NOT_XML.sub("", str(value))
