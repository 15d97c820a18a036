"""Test settings. Set DATABASE_URL to run the suite on PostgreSQL."""

import os
import tempfile

from portal import data_dir

# Removed when the process ends.
_folder = tempfile.TemporaryDirectory(prefix="regportal-tests-")
os.environ[data_dir.VARIABLE] = _folder.name

from portal.settings import *  # noqa: E402, F403
from portal.settings import DATABASES  # noqa: E402

if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    # A file, as in real use, so that the server's threads and the workers each have a connection.
    DATABASES["default"]["TEST"] = {"NAME": f"{_folder.name}/test.sqlite3"}
    DATABASES["default"]["OPTIONS"]["init_command"] += "; PRAGMA synchronous=OFF"

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
WHITENOISE_AUTOREFRESH = True
SESSION_COOKIE_AGE = 366 * 24 * 3600  # Tests move the clock by months under an open session.
