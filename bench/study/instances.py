"""Finds a campaign's instances, and the properties by which the paper groups them."""

import codecs
import contextlib
import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from files import InputError, digest

RANDOM_NAME = re.compile(r"enum\d+_R(?P<alpha>\d+\.\d+)-\d+\.\d+_V\d+")


@dataclass(frozen=True)
class Instance:
    name: str
    path: str
    types: int
    alpha: float  # the largest inner radius over the smallest outer one
    digest: str


def text_of(content: bytes) -> str:
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return content.decode("utf-16", errors="replace")
    try:
        return content.decode().replace("\ufeff", "")
    except UnicodeDecodeError:
        return content.decode("cp1252", errors="replace")


def lines_of(content: bytes) -> list[str]:
    return [line.strip() for line in text_of(content).splitlines() if line.strip()]


def rows_of(content: bytes) -> list[list[str]]:
    """The words of the header, then those of each ring type. The name line may be blank."""
    rows = [line.replace("\x1a", " ").split() for line in re.split(r"[\r\n]", text_of(content))]
    lines = [words for words in rows if words]
    for header in (1, 0) if rows[0] else (0, 1):
        with contextlib.suppress(IndexError, ValueError):
            if float(lines[header][0]) == len(lines) - header - 1:
                return lines[header:]
    raise ValueError("no line announces the ring types")


def normalised(path: Path) -> str:
    """The instance as plainly as it can be written: with no blank line, no type without demand, and plain numbers."""
    try:
        (_, width, height), *rows = [[float(word) for word in row] for row in rows_of(path.read_bytes())]
        types = [(demand, inner, outer) for demand, inner, outer in rows if demand != 0]
        is_valid = all(0 < side < math.inf for side in (width, height)) and all(
            demand > 0 and demand.is_integer() and 0 <= inner <= outer and 0 < outer < math.inf
            for demand, inner, outer in types)
    except ValueError:
        is_valid = False
    if not is_valid:
        raise InputError(f"{path}: this is no valid instance; `rcpp solve` on it says why")
    if not types:
        raise InputError(f"{path}: no ring is in demand; leave this instance out")
    lines = ["instance", f"{len(types)} {width} {height}", *(f"{demand:.0f} {inner} {outer}" for demand, inner, outer in types)]
    return "\n".join(lines) + "\n"


def describe(path: Path) -> Instance:
    """Reads no more than the radii. Whatever else is wrong with the file, rcpp says."""
    content = path.read_bytes()
    try:
        types = rows_of(content)[1:]
        alpha = max(float(row[1]) for row in types) / min(float(row[2]) for row in types)
    except (ArithmeticError, IndexError, ValueError):
        raise InputError(f"{path}: this is no instance with rings; `rcpp solve` on it says why") from None
    # Radii are rounded, so the paper's instances have the ratio in their names only nearly.
    if named := RANDOM_NAME.fullmatch(path.stem):
        alpha = float(named["alpha"])
    return Instance(path.stem, str(path.absolute()), len(types), round(alpha, 1), digest(content))


def files_below(path: Path, ancestors: frozenset[Path]) -> Iterator[Path]:
    """Follows links, but not in a circle."""
    if path.is_dir() and path.resolve() not in ancestors:
        for child in sorted(path.iterdir()):
            yield from files_below(child, ancestors | {path.resolve()})
    elif path.suffix.lower() == ".rpa":
        yield path


def find_instances(directory: Path, names_file: Path | None) -> list[Instance]:
    """The .rpa files in and below the directory, or those of them that the file names, a line each."""
    paths: dict[str, Path] = {}
    for path in files_below(directory, frozenset()):
        if paths.setdefault(path.stem, path) != path:
            raise InputError(f"{paths[path.stem]} and {path} have the same name; rename one")
    if not paths:
        raise InputError(f"{directory}: this is no directory with .rpa files in or below it")
    names = [re.sub(r"(?i)\.rpa$", "", name) for name in lines_of(names_file.read_bytes())] if names_file else list(paths)
    if not names:
        raise InputError(f"{names_file}: the file is empty; list an instance's name on each line")
    for name in names:
        if name not in paths:
            raise InputError(f"{names_file}: there is no {name}.rpa in {directory}")
    return [describe(paths[name]) for name in dict.fromkeys(names)]
