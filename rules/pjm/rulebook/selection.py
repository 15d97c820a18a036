from rules.isone.rulebook.selection import IsoNeSelectionRules


class PjmSelectionRules(IsoNeSelectionRules):
    pass
