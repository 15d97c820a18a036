"""The folder that holds an embedded portal's database, secret key and outgoing mail."""

import os
import secrets
from pathlib import Path

from rules.errors import InvalidInput

VARIABLE = "REGPORTAL_DATA_DIR"
DEFAULT = "regportal-data"


def current() -> Path:
    return Path(os.environ.get(VARIABLE, DEFAULT)).resolve()


def secret_key(folder: Path) -> str | None:
    path = folder / "secret-key"
    return path.read_text() if path.is_file() else None


def prepare() -> None:
    """Create the folder and its key, readable by this user alone."""
    folder = current()
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        if not secret_key(folder):
            write_private(folder / "secret-key", secrets.token_urlsafe(50))
    except OSError as error:
        message = f"{folder} cannot be used for the portal's data: {error.strerror}."
        raise InvalidInput.because("unusable_folder", message, "--data-dir") from error


def write_private(path: Path, text: str) -> None:
    path.touch(mode=0o600)
    path.write_text(text)
