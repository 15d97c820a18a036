from portal.imports.models import Mapping, Upload, UploadPiece

__all__ = ["Mapping", "Upload", "UploadPiece"]
