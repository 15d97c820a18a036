"""The one file reader, behind the command line, the upload pages and the API. It needs no Django.

A file passes through four steps:

1. `sources` turns bytes (text, a workbook or JSON) into sheets of text cells.
2. `tables` finds a header in a sheet that matches one of the formats declared in `catalog`, and
   `sections` gathers the rows below it.
3. `values` reads the cells, and `intervals` places each row in time.
4. `builders` makes the rows. Telemetry and signals go to `series`, which makes arrays instead.
"""

from core.files.document import Document, Kind, Signal
from core.files.options import ReadOptions
from core.files.previews import Preview, preview
from core.files.reader import read, read_path
from core.files.rows import (
    EnergyOfferRow,
    LoadRow,
    OfferRow,
    PaymentRow,
    PjmOfferRow,
    RequirementRow,
    Row,
    ScheduleRow,
    SystemRow,
    UnitRow,
)

__all__ = [
    "Document",
    "EnergyOfferRow",
    "Kind",
    "LoadRow",
    "OfferRow",
    "PaymentRow",
    "PjmOfferRow",
    "Preview",
    "ReadOptions",
    "RequirementRow",
    "Row",
    "ScheduleRow",
    "Signal",
    "SystemRow",
    "UnitRow",
    "preview",
    "read",
    "read_path",
]
