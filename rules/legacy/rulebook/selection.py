from rules.isone.rulebook.selection import IsoNeSelectionRules


class LegacySelectionRules(IsoNeSelectionRules):
    pass
