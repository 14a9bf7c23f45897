"""Packs a path, an array or a data frame for the program."""

from __future__ import annotations

import io
import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Union

import numpy as np
from numpy.typing import ArrayLike

from ._program import Flag, Heading, Parcel, spell

if TYPE_CHECKING:
    from pandas import DataFrame

Data = Union[str, "os.PathLike[str]", ArrayLike]


def pack(data: Data, distances: bool, keywords: Mapping[str, Flag]) -> Parcel:
    """Takes a copy of the data, so that later changes to it change no answer."""
    flags: dict[str, Flag] = {name: value for name, value in keywords.items() if value is not None}
    if distances and flags.setdefault("format", "distance") != "distance":
        raise ValueError("give distances=True or a format, and not both")
    if isinstance(data, (str, os.PathLike)):
        path = Path(data)
        try:
            return Parcel(path.name, path.read_bytes(), spell(flags))
        except OSError as error:
            raise ValueError(f"{path}: {str(error.strerror).lower()}") from error
    flags.setdefault("format", "point-cloud")
    if not (hasattr(data, "columns") and hasattr(data, "iloc")):
        return Parcel("array", npy(data), spell(flags))
    if flags["format"] != "point-cloud" or flags.get("transpose"):
        return Parcel("data frame", npy(data), spell(flags))
    return pack_frame(data, flags)


def npy(data: ArrayLike) -> bytes:
    """Returns an array in NumPy's format. A masked value is a missing one."""
    if hasattr(data, "toarray"):
        raise ValueError("a sparse matrix is not an array: give rows of i, j and the distance, with format='sparse'")
    array = np.asarray(data)
    if array.dtype.kind not in "biufO":
        raise ValueError(f"the array must hold real numbers, not {array.dtype}")
    try:
        array = array.astype(np.float64, copy=False)
    except (TypeError, ValueError) as error:
        raise ValueError(f"the array must hold real numbers: {error}") from error
    if hasattr(data, "filled"):
        array = np.where(getattr(data, "mask"), np.nan, array)
    stream = io.BytesIO()
    np.save(stream, array)
    return stream.getvalue()


def pack_frame(frame: DataFrame, flags: dict[str, Flag]) -> Parcel:
    """Sends a table as an array with headings. Its index is no coordinate, nor is a column that is not of numbers."""
    names = [str(label) for label in frame.columns]
    numbers = np.full((len(frame), len(names)), np.nan)
    headings = [Heading(name=name, texts=None) for name in names]
    for j, heading in enumerate(headings):
        column = frame.iloc[:, j].infer_objects()
        if column.dtype.kind in "biuf":
            numbers[:, j] = column.astype(np.float64)
        else:
            heading["texts"] = ["" if missing else str(value) for value, missing in zip(column, column.isna())]
    numeric = [j for j, heading in enumerate(headings) if heading["texts"] is None]
    others = [name for j, name in enumerate(names) if headings[j]["texts"] is not None]
    notes = []
    if "columns" in flags:
        used = positions(flags["columns"], names)
        if unfit := [names[j] for j in used if j not in numeric]:
            raise ValueError(f"data frame: the column {unfit[0]!r} does not hold real numbers")
    else:
        used = numeric
        notes = [f"the column {name!r} does not hold real numbers, and is no coordinate" for name in others]
    if not used:
        raise ValueError("data frame: there is no column of numbers to take as coordinates")
    if used != list(range(len(names))) or "columns" in flags:
        flags["columns"] = [j + 1 for j in used]
    return Parcel("data frame", npy(numbers), spell(flags), headings, tuple(notes))


def positions(columns: Flag, names: list[str]) -> list[int]:
    """Returns the indexes of columns that are given by name or, failing that, by numbers and ranges from 1."""
    if isinstance(columns, str) and columns not in names:
        columns = [item.strip() for item in columns.split(",")]
    elif isinstance(columns, str) or not isinstance(columns, Iterable):
        columns = [str(columns)]
    found: list[int] = []
    for item in map(str, columns):
        named = [j for j, name in enumerate(names) if name == item]
        named = named or [j for j, name in enumerate(names) if name.lower() == item.lower()]
        first, _, last = item.partition("-")
        last = last or first
        if len(named) > 1:
            raise ValueError(f"data frame: several columns are named {item!r}; give a number")
        if named:
            found += named
        elif first.isdecimal() and last.isdecimal() and 1 <= int(first) <= int(last) <= len(names):
            found += range(int(first) - 1, int(last))
        else:
            raise ValueError(f"data frame: there is no column {item!r}; the columns are {', '.join(names)}")
    return found
