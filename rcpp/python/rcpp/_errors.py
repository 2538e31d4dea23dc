"""What can go wrong, beyond a plain `ValueError`."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

LIST_KEYWORDS = {"--column": "columns", "--ignore-row": "ignored_rows", "--keep-row": "kept_rows"}
NUMBER_FLAGS = ("--length", "--staggered-sockets")


class InputError(ValueError):
    """Something in a file or a table that you have to mend. The message names the place and the cause."""


class NoPlan(ValueError):
    """A ring fits no container, or too few are available, or no plan for those was found within the limits."""


class Answer(NamedTuple):
    """One way to settle a `Question`: read the order again, with these keywords added to those that you gave."""

    condition: str
    keywords: dict[str, Any]


class Question(InputError):
    """An order can be read in several ways. `answers` lists them, the likeliest first."""

    def __init__(self, message: str, answers: Sequence[Answer] = ()) -> None:
        super().__init__(message)
        self.answers = list(answers)


def keywords_for(flags: list[str]) -> dict[str, Any]:
    keywords: dict[str, Any] = {}
    for flag, value in zip(flags[::2], flags[1::2]):
        if flag in LIST_KEYWORDS:
            keywords.setdefault(LIST_KEYWORDS[flag], []).append(value)
        else:
            is_number = flag in NUMBER_FLAGS and re.fullmatch(r"[\d.]+", value)
            keywords[flag.removeprefix("--").replace("-", "_")] = float(value) if is_number else value
    return keywords


def question_of(message: str, given: list[tuple[str, list[str]]]) -> Question:
    """The library's message ends in a line of command line flags for each answer. These become keywords."""
    answers = [Answer(condition, keywords_for(flags)) for condition, flags in given]
    lines = message.rsplit("\n  ", len(answers))[:1]
    for condition, keywords in answers:
        lines.append(f"{condition}: {', '.join(f'{name}={value!r}' for name, value in keywords.items())}")
    return Question("\n  ".join(lines), answers)
