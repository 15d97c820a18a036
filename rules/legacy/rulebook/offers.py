from rules.isone.rulebook.offers import IsoNeOfferRules


class LegacyOfferRules(IsoNeOfferRules):
    pass
