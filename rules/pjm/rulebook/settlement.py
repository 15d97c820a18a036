from rules.isone.rulebook.settlement import IsoNeSettlementRules


class PjmSettlementRules(IsoNeSettlementRules):
    pass
