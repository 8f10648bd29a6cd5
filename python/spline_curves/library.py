"""Loads the C library with ctypes. spline_curves.h documents the declarations mirrored here."""

import ctypes
import platform
import sys
from ctypes import POINTER, c_char_p, c_double, c_int, c_int32, c_int64, c_uint32, c_void_p
from enum import IntEnum
from pathlib import Path

FOLDER = Path(__file__).resolve().parent

OUT_OF_MEMORY, ABORTED = 2, 3
# These are NumPy's type codes, in the order of spline_curves_type.
NUMBER_TYPES = ("i1", "u1", "i2", "u2", "i4", "u4", "i8", "u8", "f4", "f8")
TEXT = len(NUMBER_TYPES)


class Task:
    """The names of the tasks that several modules use. A task has the name of its ParaView proxy."""

    LINES = "SplineCurve"
    TABLE = "TableToSplineCurve"
    FUNCTION = "SplineInterpolateTable"
    READ = "PathTableReader"
    WRITE = "TableWriter"
    READ_LINES = "MapTrackReader"


class Question(IntEnum):
    VALUE = 0  # VALUE + n is the derivative of order n, for n up to 3.
    CURVATURE = 4
    TORSION = 5
    LENGTH_TO = 6
    FRAME = 7
    AT_LENGTH = 8
    PARAMETER_AT_LENGTH = 9
    PROJECTION = 10
    LENGTH = 11
    MEASURES = 12


class Place(IntEnum):
    POINTS = 0
    POINT_DATA = 1
    CELL_DATA = 2
    FIELD_DATA = 3
    CELL_OFFSETS = 4
    CELL_IDS = 5
    CELL_TYPES = 6


class CArray(ctypes.Structure):
    _fields_ = [
        ("block", c_int32),
        ("place", c_int32),
        ("cell_type", c_int32),
        ("type", c_int32),
        ("components", c_int32),
        ("roles", c_uint32),
        ("tuples", c_int64),
        ("tag", c_int64),
        ("name", c_char_p),
        ("unit", c_char_p),
        ("values", c_void_p),
        ("texts", c_void_p),
        ("texts_size", c_int64),
    ]


class CPieces(ctypes.Structure):
    _fields_ = [
        ("segments", c_int64),
        ("breaks", c_void_p),
        ("coefficients", c_void_p),
        ("origin", c_double),
        ("direction", c_int32),
        ("closed", c_int32),
    ]


class CRequest(ctypes.Structure):
    _fields_ = [("context", c_void_p), ("progress", c_double), ("array", POINTER(CArray))]


Poll = ctypes.CFUNCTYPE(c_int, POINTER(CRequest))
Allocate = ctypes.CFUNCTYPE(c_void_p, POINTER(CRequest))


class CHost(ctypes.Structure):
    _fields_ = [("threads", c_int32), ("context", c_void_p), ("poll", Poll), ("allocate", Allocate)]


# Each function spline_curves_<name> has its return type first, and then its argument types.
SIGNATURES = {
    "version": (c_char_p,),
    "task_named": (c_int, c_char_p),
    "options": (c_char_p, c_int),
    "new": (c_void_p, c_int),
    "free": (None, c_void_p),
    "set_numbers": (c_int, c_void_p, c_char_p, POINTER(c_double), c_int),
    "set_texts": (c_int, c_void_p, c_char_p, POINTER(c_char_p), c_int),
    "add": (c_int, c_void_p, POINTER(CArray)),
    "measure": (c_int, c_void_p, POINTER(c_double)),
    "describe": (c_int, c_void_p),
    "reuse": (c_int, c_void_p, c_void_p),
    "run": (c_int, c_void_p, POINTER(CHost)),
    "fit": (c_int, c_void_p, POINTER(CHost)),
    "fitted": (POINTER(CPieces), c_void_p, c_int),
    "curve_new": (c_void_p, POINTER(CPieces)),
    "curve_free": (None, c_void_p),
    "ask": (c_int, c_void_p, c_int, c_void_p, c_int64, c_void_p, POINTER(CHost)),
    "from_degrees": (None, c_void_p, c_void_p, c_int64),
    "to_degrees": (None, c_void_p, c_void_p, c_int64),
    "result": (POINTER(CArray), c_void_p, c_int),
    "finding": (c_char_p, c_void_p),
    "chosen_smoothing": (c_char_p, c_void_p),
    "report": (c_char_p, c_void_p),
}


def load() -> ctypes.CDLL:
    suffix = {"win32": ".dll", "darwin": ".dylib"}.get(sys.platform, ".so")
    try:
        loaded = ctypes.CDLL(str(FOLDER / f"libspline_curves{suffix}"))
    except OSError as error:
        raise ImportError(
            f"SplineCurves cannot load its library: {error}. Use the whole wheel that was built "
            f"for {platform.system()} on {platform.machine()}, or run `pip install .` in the source."
        ) from error
    for name, types in SIGNATURES.items():
        function = getattr(loaded, f"spline_curves_{name}")
        function.restype, *function.argtypes = types
    return loaded


def encode(text: str) -> bytes:
    """Encode as UTF-8. Invalid bytes that decode() has escaped are restored unchanged."""
    return text.encode("utf-8", "surrogateescape")


def decode(text: bytes) -> str:
    return text.decode("utf-8", "surrogateescape")


def number_of(task: str) -> int:
    """Return the C interface's number for a task, or -1 if there is no such task."""
    return int(c.spline_curves_task_named(encode(task)))


c = load()
VERSION = decode(c.spline_curves_version())
