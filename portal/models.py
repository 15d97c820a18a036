from portal.comparison.models import ComparedResource, Comparison
from portal.imports.models import Mapping, Upload, UploadPiece

__all__ = ["ComparedResource", "Comparison", "Mapping", "Upload", "UploadPiece"]
