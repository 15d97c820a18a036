from core.models.accounts import ApiToken, Participant, Permission, Role, User
from core.models.history import HistoricScore
from core.models.jobs import Job
from core.models.markets import Market, ParameterSet
from core.models.records import Change, Channel, Notice, StoredPdf
from core.models.resources import Attestation, AuditedLimit, Ownership, Resource, SubResource

__all__ = [
    "ApiToken",
    "Attestation",
    "AuditedLimit",
    "Change",
    "Channel",
    "HistoricScore",
    "Job",
    "Market",
    "Notice",
    "Ownership",
    "ParameterSet",
    "Participant",
    "Permission",
    "Resource",
    "Role",
    "StoredPdf",
    "SubResource",
    "User",
]
