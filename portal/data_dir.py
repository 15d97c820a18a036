"""The folder that holds an embedded portal's database, secret key and outgoing mail."""

import os
import secrets
from functools import cache
from pathlib import Path

from filelock import BaseFileLock, FileLock, Timeout

from rules.errors import Conflict, InvalidInput

VARIABLE = "REGPORTAL_DATA_DIR"
DEFAULT = "regportal-data"
DATABASE = "portal.sqlite3"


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


@cache
def claim(folder: Path) -> BaseFileLock:
    """Keep other servers out of a folder for as long as this process lives, however it ends."""
    lock = FileLock(folder / "server.lock")
    try:
        lock.acquire(blocking=False)
    except Timeout:
        message = f"A portal is already running on {folder}. Stop it first, or name another folder."
        raise Conflict.because("folder_in_use", message, "--data-dir") from None
    return lock


def write_private(path: Path, text: str) -> None:
    path.touch(mode=0o600)
    path.write_text(text)
