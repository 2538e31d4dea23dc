"""Errors for the user, and files that appear whole or not at all."""

import hashlib
import os
import sys
from collections.abc import Callable
from pathlib import Path
from typing import NoReturn


class InputError(Exception):
    """Something that the user has to mend. The message names the cause and the remedy."""


def write_whole(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    part = path.with_name(f".{os.uname().nodename}.{os.getpid()}.part")
    try:
        with open(part, "wb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        part.replace(path)
    finally:
        part.unlink(missing_ok=True)


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:16]


def exit_with(main: Callable[[], int], command: str) -> NoReturn:
    """Runs `main`. Bad input and unusable files end with a message and status 2."""
    try:
        sys.exit(main())
    except (InputError, OSError) as error:
        print(f"{command}: {error}", file=sys.stderr)
        sys.exit(2)
