"""Runs the program as a child process. Its side of the protocol is app/internal/cli/python.go.

A call is one child on pipes, so nothing is shared across a fork and no file is written.
"""

from __future__ import annotations

import contextlib
import json
import os
import subprocess
import warnings
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypedDict, Union

import numpy as np
from numpy.typing import NDArray

PROGRAM = Path(__file__).parent / "bin" / ("torsionscope.exe" if os.name == "nt" else "torsionscope")

Flag = Union[None, bool, int, float, str, Iterable[Union[int, float, str]]]
Field = Union[int, str]
Diagrams = list[NDArray[np.float64]]


class Note(UserWarning):
    """Something to know about how the data was read or prepared."""


class Heading(TypedDict):
    """A column of a data frame, with its values if they are not numbers."""

    name: str
    texts: list[str] | None


class Reply(TypedDict):
    """The first line of an answer."""

    notes: list[str]
    headline: str
    exceptional_primes: list[str]
    degree: int
    bars: list[int]


@dataclass(frozen=True)
class Parcel:
    """The bytes of an input, the flags that apply to it, and the notes that packing it gave."""

    name: str
    content: bytes
    flags: dict[str, list[str]] = field(default_factory=dict)
    headings: list[Heading] | None = None
    notes: tuple[str, ...] = ()


def spell(flags: Mapping[str, Flag]) -> dict[str, list[str]]:
    """Returns the values of each flag as they are typed. None leaves a flag out."""
    spelt = {}
    for name, value in flags.items():
        if value is None:
            continue
        if isinstance(value, (bool, np.bool_)):
            items = [str(value).lower()]
        elif isinstance(value, str) or not isinstance(value, Iterable):
            items = [str(value)]
        else:
            items = [str(item) for item in value]
        spelt[name.replace("_", "-")] = items if name == "rows" else [",".join(items)]
    return spelt


def run(command: str, parcel: Parcel, saved: str = "", **flags: Flag) -> bytes:
    """Returns the output of a command. The flags replace those of the parcel."""
    chosen = {**parcel.flags, **spell(flags)}
    if "help" in chosen:
        raise ValueError("unknown flag: --help")
    words = [f"--{name}={value}" for name, values in chosen.items() for value in values]
    header = {"name": parcel.name, "size": len(parcel.content), "headings": parcel.headings, "saved": saved}
    pipe = subprocess.PIPE
    with subprocess.Popen([PROGRAM, "python", command, "-", *words], stdin=pipe, stdout=pipe, stderr=pipe) as child:
        # The child ends when this pipe closes, so communicate must not see it.
        feed, child.stdin = child.stdin, None
        assert feed is not None
        try:
            with contextlib.suppress(OSError):  # a child that stops reading says why
                feed.write(json.dumps(header).encode() + b"\n")
                feed.write(parcel.content)
                feed.flush()
            output, errors = child.communicate()
        finally:
            child.kill()
            child.wait()
            with contextlib.suppress(OSError):
                feed.close()
    if child.returncode == 0:
        return output
    if child.returncode == 130:
        raise KeyboardInterrupt
    text = errors.decode(errors="replace").strip()
    message = ("\n" + text).partition("\ntorsionscope: ")[2]
    if child.returncode == 1 and message and "internal error" not in message:
        raise ValueError(message)
    raise RuntimeError(f"torsionscope ended with the status {child.returncode}\n{text}".strip())


def ask(command: str, parcel: Parcel, **flags: Flag) -> tuple[Reply, bytes]:
    """Runs a command that answers with a reply and then bytes."""
    line, _, rest = run(command, parcel, "", **flags).partition(b"\n")
    reply: Reply = json.loads(line)
    reply["notes"][:0] = parcel.notes
    return reply, rest


def diagrams(parcel: Parcel, over: Field) -> tuple[Diagrams, list[str]]:
    """Returns the bars of each degree over a field, and the notes."""
    reply, rest = ask("diagrams", parcel, field=over)
    bars = np.frombuffer(rest, "<f8").reshape(-1, 2)
    return [part.astype(np.float64) for part in np.split(bars, np.cumsum(reply["bars"])[:-1])], reply["notes"]


def warn(notes: Iterable[str]) -> None:
    """Issues notes at the line that called the caller."""
    for note in notes:
        warnings.warn(note, Note, stacklevel=3)
