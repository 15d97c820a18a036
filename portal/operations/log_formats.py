"""Log lines that name their request and job. Django loads this before its apps, so it imports no model."""

import json
import logging
from datetime import UTC, datetime
from typing import Any

DETAILS = ("request_id", "job_id", "method", "path", "status", "duration_ms", "user_id", "address")


def _details(record: logging.LogRecord) -> dict[str, Any]:
    return {name: value for name in DETAILS if (value := getattr(record, name, None)) not in (None, "")}


class JsonFormatter(logging.Formatter):
    """One object on each line."""

    def format(self, record: logging.LogRecord) -> str:
        line = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname,
            "logger": record.name,
            "message": record.getMessage(),
            **_details(record),
        }
        if record.exc_info:
            line["exception"] = self.formatException(record.exc_info)
        return json.dumps(line, default=str)


class PlainFormatter(logging.Formatter):
    def __init__(self) -> None:
        super().__init__("%(asctime)s %(levelname)s %(name)s %(message)s")

    def formatMessage(self, record: logging.LogRecord) -> str:  # noqa: N802
        request_id = getattr(record, "request_id", "")
        return super().formatMessage(record) + (f" [{request_id}]" if request_id else "")
