from settlement.models.disputes import Dispute
from settlement.models.inputs import LoadObligation, Payment, ReserveAward, Ruling
from settlement.models.statements import Line, MonthlyStatement, Settlement, Statement, Worksheet

__all__ = [
    "Dispute",
    "Line",
    "LoadObligation",
    "MonthlyStatement",
    "Payment",
    "ReserveAward",
    "Ruling",
    "Settlement",
    "Statement",
    "Worksheet",
]
