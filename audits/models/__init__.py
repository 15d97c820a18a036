from audits.models.audits import AuditReport, AuditTest
from audits.models.scores import Score, Source, TelemetryHour

__all__ = ["AuditReport", "AuditTest", "Score", "Source", "TelemetryHour"]
