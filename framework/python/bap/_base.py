"""What the modules `bap` and `rcpp` share: errors, and the manners of their values."""

import atexit
import dataclasses
import enum
import functools
import inspect
import os
import sys
import threading
import time
from collections.abc import Callable
from typing import Any, ParamSpec, Protocol, TypeAlias, TypeVar

import numpy
import numpy.typing

Floats: TypeAlias = numpy.typing.NDArray[numpy.float64]
Integers: TypeAlias = numpy.typing.NDArray[numpy.int64]
Parameters = ParamSpec("Parameters")
Returned = TypeVar("Returned")

MOST_SHOWN_ITEMS = 8


class ArgumentError(ValueError, TypeError):
    """An argument, or a part of one, is not of the kind that is needed."""


class PluginError(ValueError):
    """A plug-in broke its contract."""


class Interrupt(Protocol):
    """Like a `threading.Event`."""

    def is_set(self) -> bool: ...


class Word(str, enum.Enum):
    """An enum whose members are equal to their words in the JSON files."""

    def __str__(self) -> str:
        return str(self.value)

    def __repr__(self) -> str:
        return f"{type(self).__name__}.{self.name}"


def are_equal(first: Any, second: Any) -> bool:
    if isinstance(first, numpy.ndarray) or isinstance(second, numpy.ndarray):
        return numpy.array_equal(first, second)
    return bool(first == second)


def shown(value: Any) -> str:
    if isinstance(value, numpy.ndarray):
        return shown(value.tolist())
    if isinstance(value, list):
        rest = [f"... {len(value) - MOST_SHOWN_ITEMS} more"] if len(value) > MOST_SHOWN_ITEMS else []
        return f"[{', '.join([shown(item) for item in value[:MOST_SHOWN_ITEMS]] + rest)}]"
    return repr(value)


def is_default(value: Any, field: "dataclasses.Field[Any]") -> bool:
    default = field.default if field.default_factory is dataclasses.MISSING else field.default_factory()
    return default is not dataclasses.MISSING and are_equal(value, default)


class Value:
    """The base of dataclasses that may hold arrays. A `repr` leaves out defaults, and cuts long lists short.

    They all have slots, so that a misspelt field is an error and not a setting that is ignored.
    """

    __slots__ = ()

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and all(
            are_equal(getattr(self, field.name), getattr(other, field.name))
            for field in dataclasses.fields(self) if field.compare)

    def __repr__(self) -> str:
        fields = [f"{field.name}={shown(getattr(self, field.name))}" for field in dataclasses.fields(self)
                  if field.repr and not is_default(getattr(self, field.name), field)]
        return f"{type(self).__name__}({', '.join(fields)})"


class Calls:
    """Python may crash if it ends a daemon thread within native code. So its exit waits for such calls, and allows no new one."""

    MOST_SECONDS = 10

    def __init__(self) -> None:
        self.threads: list[int] = []
        self.exiting_thread: int | None = None
        atexit.register(self.wait)  # before the native modules do, so that their searches have ended by then
        os.register_at_fork(after_in_child=self.forget_other_threads)

    def __enter__(self) -> None:
        self.threads.append(threading.get_ident())
        if self.exiting_thread not in (None, threading.get_ident()):
            self.__exit__()
            raise SystemExit

    def __exit__(self, *exception: object) -> None:
        self.threads.remove(threading.get_ident())

    def forget_other_threads(self) -> None:
        self.threads = [each for each in self.threads if each == threading.get_ident()]

    def wait(self) -> None:
        self.exiting_thread = threading.get_ident()
        end = time.monotonic() + self.MOST_SECONDS
        while set(self.threads) - {self.exiting_thread} and time.monotonic() < end:
            time.sleep(0.01)


calls = Calls()


def entry_point(function: Callable[Parameters, Returned]) -> Callable[Parameters, Returned]:
    """Makes a missing or unknown argument an `ArgumentError`, like every other bad one."""
    signature = inspect.signature(function)

    @functools.wraps(function)
    def call(*arguments: Parameters.args, **keywords: Parameters.kwargs) -> Returned:
        try:
            signature.bind(*arguments, **keywords)
        except TypeError as error:
            raise ArgumentError(f"{function.__name__}(): {error}; it takes {', '.join(signature.parameters)}") from None
        with calls:
            return function(*arguments, **keywords)

    return call


def publish(package: str) -> None:
    """Gives what a package exports the package's own name, so that tracebacks, `help` and pickles show no private one."""
    module = sys.modules[package]
    for name in module.__all__:
        exported = getattr(module, name)
        if getattr(exported, "__module__", "").startswith(package + "."):
            exported.__module__ = package
