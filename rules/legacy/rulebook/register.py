from rules.isone.rulebook.register import IsoNeRegisterRules


class LegacyRegisterRules(IsoNeRegisterRules):
    pass
