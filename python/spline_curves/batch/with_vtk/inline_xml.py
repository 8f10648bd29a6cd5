"""Converts a VTK XML file with raw appended data to one with inline base64 data.

VTK before 9.4 cannot read appended data when it is built with a recent Expat. VTK's writer can
write inline data itself, but it encodes four bytes at a time, which is many times slower.
"""

import binascii
import re
import sys
from pathlib import Path
from typing import BinaryIO

APPENDED = b'<AppendedData encoding="raw">'
# Quotes and angle brackets in array names are escaped, so a name cannot match this pattern.
ARRAY = re.compile(rb'<(\w*Array)( [^>]*?)format="appended"([^>]*?)offset="(\d+)" *(/?)>')
# Each array's data starts with its size in bytes, as a 64-bit integer.
SIZE_BYTES = 8
# The chunk size is a multiple of 3, so that base64 adds no padding between chunks.
CHUNK_BYTES = 3 * 2**18


def head_of(raw: BinaryIO) -> tuple[bytes, int]:
    """Return the XML before the appended data, and the file position that offsets count from."""
    lines = []
    while (line := raw.readline()) and APPENDED not in line:
        lines.append(line)
    return b"".join(lines), raw.tell() + raw.read(64).find(b"_") + 1


def copy_array(raw: BinaryIO, start: int, target: BinaryIO) -> None:
    raw.seek(start)
    left = SIZE_BYTES + int.from_bytes(raw.read(SIZE_BYTES), sys.byteorder)
    raw.seek(start)
    while chunk := raw.read(min(left, CHUNK_BYTES)):
        target.write(binascii.b2a_base64(chunk, newline=False))
        left -= len(chunk)


def write_inline(source: Path, path: Path) -> None:
    """Convert `source`, which must have 64-bit headers and no compression, to the file `path`."""
    with open(source, "rb") as raw, open(path, "wb") as target:
        head, origin = head_of(raw)
        done = 0
        for found in ARRAY.finditer(head):
            tag, before, after, offset, is_empty = found.groups()
            target.write(head[done : found.start()])
            target.write(b'<%s%sformat="binary"%s>\n' % (tag, before, after.rstrip()))
            copy_array(raw, origin + int(offset), target)
            target.write(b"\n</%s>" % tag if is_empty else b"")
            done = found.end()
        target.write(head[done:] + (b"" if b"</VTKFile>" in head[done:] else b"</VTKFile>\n"))
