"""The callbacks through which the engine gets its threads, its output memory and abort requests."""

from __future__ import annotations

import os
from collections.abc import Callable, Generator
from typing import Any

import numpy

from .blocks import Array, Values


class Host:
    """The default host, which allocates NumPy arrays and never aborts."""

    def thread_count(self) -> int:
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
        limit = os.environ.get("VTK_SMP_MAX_THREADS", "")
        return min(int(limit), 1024) if limit.isdecimal() and int(limit) else cores or 1

    def wants_abort(self, progress: float) -> bool:
        return False

    def allocate(
        self, shape: tuple[int, int], code: str, original: Array | None
    ) -> tuple[Values, Any]:
        """Return the memory for an output array, and the VTK array that owns it, or None.

        `code` is a NumPy type code, and `original` is the input array that the output derives from.
        """
        return numpy.empty(shape, code), None


def exception_safe_callback(
    callback: Callable[[Any], Any], result_after_error: Any, caught: list[BaseException]
) -> Callable[[Any], Any]:
    """Wrap a ctypes callback so that its exception is appended to `caught`.

    ctypes would print the exception and discard it. After an exception, the wrapper always returns
    `result_after_error`.

    The wrapper is a generator because of Ctrl-C. Python raises a pending KeyboardInterrupt as soon
    as it runs again. In a plain function that would be before the `try`, but a generator resumes
    inside its `try`.
    """

    def serve_calls() -> Generator[Any, Any, None]:
        try:
            request = yield None
            while True:
                request = yield callback(request)
        except GeneratorExit:
            return
        except BaseException as exception:
            caught.append(exception)
        while True:
            yield result_after_error

    generator = serve_calls()
    next(generator)
    return generator.send
