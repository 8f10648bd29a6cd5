"""Writes a result with VTK's writers, or as a text table."""

from __future__ import annotations

import os
import shutil
from pathlib import Path
from typing import Any

from vtkmodules.vtkCommonMisc import vtkErrorCode
from vtkmodules.vtkIOLegacy import vtkGenericDataObjectWriter
from vtkmodules.vtkIOXML import vtkXMLMultiBlockDataWriter, vtkXMLPolyDataWriter, vtkXMLTableWriter

from ..arguments import Request
from ..console import CommandError
from ..files import TEXT_OUTPUT
from ..table_job import write_text
from . import writer_workarounds
from .inline_xml import write_inline
from .pieces import block_of


def run_writer(writer: Any, data: Any, path: Path) -> None:
    # VTK would encode a str as UTF-8, whatever the file system's encoding is.
    writer.SetFileName(os.fsencode(path))
    writer.SetInputDataObject(data)
    if not writer.Write() or writer.GetErrorCode():
        cause = vtkErrorCode.GetStringFromErrorCode(writer.GetErrorCode())
        raise CommandError(f"Cannot write the output: {cause}.")


def run_xml_writer(writer: Any, data: Any, path: Path) -> None:
    # VTK's writer may crash on a full disk, so the space is checked first. The data may be on the
    # disk twice, raw and in base64, which takes 1 + 4/3 = 7/3 of its size.
    if shutil.disk_usage(path.parent).free < data.GetActualMemorySize() * 1024 * 7 // 3 + 16384:
        raise CommandError("Cannot write the output: there is too little room on the disk.")
    writer.SetHeaderTypeToUInt64()
    writer.SetCompressorTypeToNone()
    run_writer(writer, writer_workarounds.for_xml(data), path)


def write_xml(data: Any, path: Path) -> None:
    raw = path.with_suffix(".raw")
    writer = vtkXMLTableWriter() if data.IsA("vtkTable") else vtkXMLPolyDataWriter()
    writer.SetDataModeToAppended()
    writer.EncodeAppendedDataOff()
    run_xml_writer(writer, data, raw)
    write_inline(raw, path)
    raw.unlink()


def write_legacy(data: Any, path: Path) -> None:
    writer = vtkGenericDataObjectWriter()
    writer.SetFileTypeToBinary()  # The ASCII format keeps only 11 digits.
    run_writer(writer, writer_workarounds.for_legacy(data), path)


def holds_blocks(path: Path, data: Any) -> bool:
    """Return whether write_blocks() can write the data to the file."""
    return path.suffix == ".vtm" and bool(data.IsA("vtkDataObjectTree"))


def write_blocks(data: Any, path: Path) -> None:
    if not data.IsA("vtkMultiBlockDataSet"):
        from vtkmodules.vtkFiltersCore import vtkConvertToMultiBlockDataSet

        converter = vtkConvertToMultiBlockDataSet()
        converter.SetInputDataObject(data)
        converter.Update()
        converter.GetOutput().GetFieldData().ShallowCopy(data.GetFieldData())
        data = converter.GetOutput()
    writer = vtkXMLMultiBlockDataWriter()
    writer.SetDataModeToBinary()
    run_xml_writer(writer, data, path)


def xml_suffix(is_table: bool) -> str:
    return ".vtt" if is_table else ".vtp"


def wrong_suffix(path: Path, is_table: bool) -> CommandError:
    result, kinds = (
        ("a table", ".csv, .vtk or .vtt") if is_table else ("curves", ".vtp, .vtk or .csv")
    )
    why = (
        "A .vtm needs an input that has blocks"
        if path.suffix == ".vtm"
        else f"Cannot write {result} as '{path.suffix}'"
    )
    return CommandError(f"{why}. End the name in {kinds}.")


def holds_one_dataset(path: Path, is_table: bool, request: Request) -> bool:
    """Return whether write_dataset() can write the file, whose suffix must be in lower case."""
    return request.keep_columns or path.suffix in (*TEXT_OUTPUT, ".vtk", xml_suffix(is_table))


def write_dataset(data: Any, path: Path, request: Request) -> None:
    if path.suffix in TEXT_OUTPUT or request.keep_columns:
        write_text(block_of(data), path, request)
    elif path.suffix == ".vtk":
        write_legacy(data, path)
    else:
        write_xml(data, path)
