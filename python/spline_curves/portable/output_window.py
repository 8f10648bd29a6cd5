"""Sends warnings and errors to VTK's output window, in the format of VTK's own messages."""

from typing import Any

from vtkmodules.vtkCommonCore import vtkObject, vtkOutputWindow

from ..library import encode


def format_message(kind: str, source: Any, text: str) -> bytes:
    origin = f"{type(source).__name__} ({id(source):#x}): " if source else ""
    return encode(f"{kind}: In SplineCurvesPortable.py, line 0\n{origin}{text}\n\n")


def warn(source: Any, text: str) -> None:
    if vtkObject.GetGlobalWarningDisplay():
        vtkOutputWindow.GetInstance().DisplayWarningText(format_message("Warning", source, text))


def report_error(source: Any, text: str) -> None:
    if vtkObject.GetGlobalWarningDisplay():
        vtkOutputWindow.GetInstance().DisplayErrorText(format_message("ERROR", source, text))
