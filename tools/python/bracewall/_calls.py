"""How Python's values, and Ctrl-C, reach the compiled module."""
import json
import os
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager
from typing import Any, TypeVar

from . import _core

File = str | os.PathLike[str]
Source = File | Mapping[str, Any]
Answer = TypeVar("Answer")

DICT_NAME = "<dict>"  # stands for the file in messages


class InputError(ValueError):
    """Refused input, with the message that the command line prints."""

    __module__ = "bracewall"


def plain(value: object) -> object:
    if hasattr(value, "tolist"):  # NumPy's arrays and numbers
        return value.tolist()
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, Mapping):
        return dict(value)
    raise TypeError(f"found a {type(value).__name__} in a model; expected text, a number, a list, "
                    "a dict, a path or a NumPy array")


def as_yaml(value: object) -> str:
    """JSON is YAML, and needs no other package."""
    return json.dumps(value, default=plain, ensure_ascii=False)


def file_name(file: File | None) -> bytes:
    name = b"" if file is None else os.fsencode(file)
    if b"\0" in name:
        raise InputError(f"found {file!r}; expected a file name with no null character")
    return name


def assignments(overrides: Mapping[str, Any] | None) -> list[str]:
    """Text is passed as --set would take it."""
    return [f"{path}={value if isinstance(value, str) else as_yaml(value)}"
            for path, value in (overrides or {}).items()]


@contextmanager
def file_and_text(source: Source) -> Iterator[tuple[bytes, str | None]]:
    """A file has no text here. A dict has no lines, so refusals of one lose their line number."""
    if not isinstance(source, Mapping):
        yield file_name(source), None
        return
    try:
        yield DICT_NAME.encode(), as_yaml(source)
    except InputError as error:
        raise InputError(str(error).replace(f"{DICT_NAME}:1:", f"{DICT_NAME}:")) from None


def interruptibly(work: Callable[[_core.Stop], Answer]) -> Answer:
    """Works on another thread, so that this one can take a KeyboardInterrupt and stop it."""
    stop = _core.Stop()
    with ThreadPoolExecutor(1) as worker:
        try:
            answer = worker.submit(work, stop)
            while not answer.done():
                wait([answer], timeout=0.1)  # some notebooks interrupt without waking a thread
        finally:
            stop.request()
    return answer.result()
