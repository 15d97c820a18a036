"""What needs a user now. Each app has an `attention.py` whose `items(request)` the home page gathers."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Item:
    tone: Literal["bad", "warning", "quiet"]
    title: str
    detail: str
    url: str
    dismiss_url: str = ""
