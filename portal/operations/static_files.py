from typing import Any

from whitenoise.compress import Compressor
from whitenoise.storage import CompressedManifestStaticFilesStorage


class CompressedStorage(CompressedManifestStaticFilesStorage):
    """Names each file by its content, so that browsers keep it for good, and stores a gzipped copy."""

    # Files are left as they are, because some libraries name source maps that they do not ship.
    patterns = ()

    def create_compressor(self, **options: Any) -> Compressor:
        # Brotli at its one setting here takes minutes over the charting and explorer bundles.
        return Compressor(use_brotli=False, **options)
