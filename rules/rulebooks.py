"""Every rulebook that a market can use, by name."""

from rules.errors import InvalidInput
from rules.isone.rulebook import IsoNe2015, five_minute
from rules.legacy.rulebook import IsoNeLegacy
from rules.pjm.rulebook import Pjm2015
from rules.rulebook import Rulebook

RULEBOOKS: dict[str, Rulebook] = {
    rulebook.name: rulebook
    for rulebook in [IsoNe2015(), five_minute.IsoNe2019(five_minute.DEFAULTS), IsoNeLegacy(), Pjm2015()]
}
DEFAULT_RULEBOOK = IsoNe2015.name


def get_rulebook(name: str = DEFAULT_RULEBOOK) -> Rulebook:
    """The named rulebook, with its default parameters."""
    if name not in RULEBOOKS:
        message = f"There is no rulebook called {name!r}. Choose from {', '.join(RULEBOOKS)}."
        raise InvalidInput.because("unknown_rulebook", message, "rulebook")
    return RULEBOOKS[name]
