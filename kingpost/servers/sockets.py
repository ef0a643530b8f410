"""The private folder in which the embedded servers listen."""

import os
import pwd
import stat
from contextlib import suppress
from pathlib import Path

from kingpost import home
from kingpost.home import StartError


def database_owner() -> tuple[int, int]:
    """PostgreSQL refuses to run as root, so under root it runs as `nobody`."""
    if os.geteuid() != 0:
        return os.geteuid(), os.getegid()
    nobody = pwd.getpwnam("nobody")
    return nobody.pw_uid, nobody.pw_gid


def prepared_socket_dir() -> Path:
    folder, owner = home.socket_dir(), database_owner()
    with suppress(FileExistsError):
        folder.mkdir(mode=0o700)
        os.chown(folder, *owner)
    found = folder.lstat()
    if not stat.S_ISDIR(found.st_mode) or found.st_uid != owner[0] or found.st_mode & 0o077:
        raise StartError(f"{folder} must be a private folder of this user. Remove it.")
    return folder
