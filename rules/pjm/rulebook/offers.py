from rules.isone.rulebook.offers import IsoNeOfferRules


class PjmOfferRules(IsoNeOfferRules):
    pass
