"""Runs a task for a public function, and issues its warnings."""

from __future__ import annotations

import warnings
from collections.abc import Sequence
from typing import TYPE_CHECKING, Union

from .blocks import Block
from .engine import Job, JobOutput
from .host import Host
from .messages import KEYWORDS
from .options import Option, Settings, with_implied_modes
from .results import SplineWarning

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

    Setting = Union[str, float, bool, Sequence[str], ArrayLike, None]


def emit_warnings(unused_option_warnings: list[str], job_output: JobOutput, depth: int) -> None:
    """Issue the warnings so that they point at the user's line of code.

    `depth` is the number of this package's stack frames between that line and this function.
    """
    for warning in [*map(SplineWarning, unused_option_warnings), *job_output.warnings]:
        warnings.warn(warning, stacklevel=depth + 2)


def run(task: str, given: Settings, blocks: Sequence[Block], host: Host = Host()) -> JobOutput:
    """Select the modes that the options imply, run the task, and issue its warnings."""
    settings, unused_option_warnings = with_implied_modes(task, given, Option.keyword)
    job_output = Job(task, settings, blocks, KEYWORDS).run(host)
    emit_warnings(unused_option_warnings, job_output, 2)
    return job_output
