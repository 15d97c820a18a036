from rules.isone.rulebook.settlement import IsoNeSettlementRules


class LegacySettlementRules(IsoNeSettlementRules):
    pass
