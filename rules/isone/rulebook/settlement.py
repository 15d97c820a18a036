from rules.isone import settlement
from rules.rulebook.settlement import SettlementRules
from rules.settlement import Credits, Delivery, Working


class IsoNeSettlementRules(SettlementRules):
    def credits_for(self, delivery: Delivery) -> Credits:
        return settlement.credits_for(delivery)

    def workings(self, delivery: Delivery) -> list[Working]:
        return settlement.workings(delivery)
