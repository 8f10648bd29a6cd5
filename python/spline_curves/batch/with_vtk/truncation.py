"""Finds the kinds of truncated file that VTK's readers do not report.

The XML reader may crash on appended data that is cut short. The legacy reader reports missing
numbers, but it fills missing strings with nothing or with uninitialized memory.
"""

from __future__ import annotations

import mmap
import os
import re
from pathlib import Path

from ..console import CommandError
from ..files import is_vtk

TOO_FEW_VALUES = "it has fewer values than it declares, and may be cut short."
# The heading of an array in a legacy file has its name, components, tuples and type.
STRINGS_HEADING = re.compile(rb"\S+ (\d+) (\d+) string\s*")
# The top two bits of a binary string's length give the number of bytes that the length occupies.
LENGTH_BYTES = (8, 4, 2, 1)


def skip_binary_strings(file: mmap.mmap, count: int) -> bool:
    """Move past `count` strings, and return whether the file holds them all."""
    position = file.tell()
    for _ in range(count):
        if position >= len(file):
            return False
        size = LENGTH_BYTES[file[position] >> 6]
        length = int.from_bytes(file[position : position + size], "big") % 2 ** (8 * size - 2)
        position += size + length
    file.seek(min(position, len(file)))
    return position <= len(file)


def has_all_strings(file: mmap.mmap) -> bool:
    """Return whether a legacy file's last array of strings is whole, or there is no such array."""
    _version, _title, encoding = (file.readline() for _ in range(3))
    found = file.rfind(b" string", file.tell())
    if found < 0:
        return True
    file.seek(file.rfind(b"\n", 0, found) + 1)
    if not (heading := STRINGS_HEADING.fullmatch(file.readline())):
        return True
    count = int(heading[1]) * int(heading[2])
    if encoding.strip().upper() == b"BINARY":
        whole = skip_binary_strings(file, count)
    else:
        whole = all(file.readline() for _ in range(count))
    # If the next heading is cut off before its type, the reader takes that array for strings too.
    following = file.read(4096).lstrip()
    return whole and (not following or b"\n" in following)


def ends_within_line(path: Path) -> bool:
    """Return whether a file is in the legacy ASCII format, and its last line has no line break."""
    if not path.is_file() or path.suffix.lower() != ".vtk" or not is_vtk(path):
        return False
    with open(path, "rb") as file:
        _version, _title, encoding = (file.readline() for _ in range(3))
        file.seek(-1, os.SEEK_END)
        return encoding.strip().upper() == b"ASCII" and file.read() != b"\n"


def require_end(path: Path) -> None:
    """Raise an error if a file is in one of VTK's formats, and is seen to be cut short."""
    if not path.is_file() or not is_vtk(path):
        return
    with open(path, "rb") as raw, mmap.mmap(raw.fileno(), 0, access=mmap.ACCESS_READ) as file:
        if path.suffix.lower() == ".vtk":
            if not has_all_strings(file):
                raise CommandError(f"Cannot read {path}: {TOO_FEW_VALUES}")
        elif file.rfind(b"</VTKFile", 0) < 0:
            raise CommandError(f"Cannot read {path}: it has no </VTKFile>, and may be cut short.")
