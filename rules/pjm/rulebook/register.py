from rules.isone.rulebook.register import IsoNeRegisterRules


class PjmRegisterRules(IsoNeRegisterRules):
    pass
