"""Finds a campaign's instances, and the properties by which the paper groups them."""

import codecs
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


def lines_of(content: bytes) -> list[str]:
    encoding = "utf-16" if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8-sig"
    return [line.strip() for line in content.decode(encoding, errors="replace").splitlines() if line.strip()]


def describe(path: Path) -> Instance:
    """Reads no more than the radii. Whatever else is wrong with the file, rcpp says."""
    content = path.read_bytes()
    rows = [line.split() for line in lines_of(content)]
    try:
        header = next(index for index in (1, 0) if re.fullmatch(rf"\+?0*{len(rows) - index - 1}(\.0*)?", rows[index][0]))
        types = rows[header + 1:]
        alpha = max(float(row[1]) for row in types) / min(float(row[2]) for row in types)
    except (ArithmeticError, IndexError, StopIteration, ValueError):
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
