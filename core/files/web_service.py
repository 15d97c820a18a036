"""Lay out a reply of ISO New England's web services as a sheet. Row numbers count the reply's items."""

import json
from typing import Any

from core.files import limits
from core.files.catalog import WEB_SERVICE
from core.files.findings import quoted
from core.files.sheets import Sheet, Stored, listed_sheet
from core.files.spec import heading_key, squeezed
from rules.errors import InvalidInput

# Only real-time series: day-ahead demand and forecasts use the same field names.
_MINUTES = {
    "HourlySystemLoads": 60,
    "HourlyRtDemands": 60,
    "HourlyLmps": 60,
    "HourlyRcps": 60,
    "FifteenMinLmps": 15,
    "FiveMinLmps": 5,
    "FiveMinRcps": 5,
}
_KEYS = frozenset(key for keys in WEB_SERVICE.heading_keys.values() for key in keys)


def reply_sheet(text: bytes) -> Sheet:
    reply = _parse(text)
    known = {squeezed(name): name for name in _MINUTES}
    names = [key for key in reply if squeezed(key) in known] if isinstance(reply, dict) else []
    if len(names) != 1:
        opening = " ".join(text[:200].decode(errors="ignore").split())
        raise InvalidInput.because(
            "unknown_format",
            f"This JSON is not a reply with data: it starts {quoted(opening)}. "
            f"Download one of these again: {', '.join(_MINUTES)}.",
        )
    name = known[squeezed(names[0])]
    items = [
        _fields(item, n) | {"minutes": str(_MINUTES[name])}
        for n, item in enumerate(_items(reply[names[0]], name), 1)
    ]
    headings = list({key: None for item in items for key in item})[: limits.MAX_COLUMNS]
    records = [(n, [item.get(key, "") for key in headings]) for n, item in enumerate(items, 1)]
    return listed_sheet(name, [(0, headings), *records] if items else [], WEB_SERVICE)


def _parse(text: bytes) -> Any:
    limits.check_limit(sum(map(text.count, (b",", b"[", b"{"))), limits.MAX_JSON_VALUES, "JSON values")
    try:
        return json.loads(
            text.decode(), parse_float=Stored, parse_int=Stored, parse_constant=str, object_pairs_hook=_object
        )
    except RecursionError:
        message = "The JSON is nested too deeply to be a web-service reply. Download it again."
        raise InvalidInput.because("too_deep", message) from None
    except json.JSONDecodeError as error:
        message = f"The JSON is cut off or damaged at column {error.colno} ({error.msg}). Download it again."
        raise InvalidInput.because("bad_json", message, row=error.lineno) from None


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    fields: dict[str, Any] = {}
    for key, value in pairs:
        if fields.setdefault(key, value) is not value and fields[key] != value:
            message = f"An object in the JSON gives {quoted(key)} twice, with different values. Keep one."
            raise InvalidInput.because("bad_json", message)
    return fields


def _items(wrapper: Any, name: str) -> list[Any]:
    """A reply has a list, a lone item in its place, or nothing."""
    items = wrapper
    if isinstance(wrapper, dict):
        inner = [value for key, value in wrapper.items() if squeezed(key) == squeezed(name)[:-1]]
        if not inner and any(not key.startswith("@") for key in wrapper):
            raise InvalidInput.because("bad_json", f"{name} holds no {name[:-1]}. Download the reply again.")
        items = inner[0] if inner else None
    return items if isinstance(items, list) else [items] if items else []


def _fields(item: Any, number: int) -> dict[str, str]:
    if not isinstance(item, dict):
        raise InvalidInput.because(
            "bad_json", "This item is not an object. Download the reply again.", row=number
        )
    fields = dict(item)
    for key, value in item.items():
        if squeezed(key) == "location":
            fields |= value if isinstance(value, dict) else {"LocId": value}
    return {key: _cell(value) for key, value in fields.items() if heading_key(key) in _KEYS}


def _cell(value: Any) -> str:
    if isinstance(value, str):
        return value if isinstance(value, Stored) else value.strip()
    if isinstance(value, list | dict):
        return "[…]"
    return "" if value is None else str(value)
