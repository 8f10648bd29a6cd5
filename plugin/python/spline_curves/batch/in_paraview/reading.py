"""Opens the input."""

from pathlib import Path
from typing import Any

import numpy
from paraview import simple

from ..files import TEXT, is_text
from ..telling import Failure


def open_input(path: Path, text_settings: dict[str, Any]) -> Any:
    if is_text(path):
        reader = simple.PathTableReader(FileName=str(path), **text_settings)
    else:
        try:
            reader = simple.OpenDataFile(str(path))
        except RuntimeError as error:
            raise Failure(
                f"Cannot read {path}: none of ParaView's readers accepts it. "
                f"A table must end in one of {', '.join(sorted(TEXT))}."
            ) from error
    reader.UpdatePipeline()
    return reader


def is_table(source: Any) -> bool:
    return bool(source.GetDataInformation().DataInformation.DataSetTypeIsA("vtkTable"))


def times_of(reader: Any) -> list[float]:
    return [float(time) for time in numpy.ravel(getattr(reader, "TimestepValues", []))]
