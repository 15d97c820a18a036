from portal.imports.models import Upload

__all__ = ["Upload"]
