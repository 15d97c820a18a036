"""The three reserve products."""

from enum import StrEnum


class Product(StrEnum):
    """Best first. A better product can stand in for a worse one."""

    TMSR = "TMSR"
    TMNSR = "TMNSR"
    TMOR = "TMOR"

    @property
    def label(self) -> str:
        return _LABELS[self]

    @property
    def minutes(self) -> int:
        """How soon it must be delivered."""
        return 30 if self == Product.TMOR else 10


_LABELS = {
    Product.TMSR: "Ten-minute spinning reserve",
    Product.TMNSR: "Ten-minute non-spinning reserve",
    Product.TMOR: "Thirty-minute operating reserve",
}
