from audits.models.audits import AuditReport, AuditTest, InstructedTest
from audits.models.scores import Score, Source, TelemetryHour

__all__ = ["AuditReport", "AuditTest", "InstructedTest", "Score", "Source", "TelemetryHour"]
