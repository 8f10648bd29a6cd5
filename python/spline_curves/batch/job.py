"""The steps of every run of the command. A subclass says how to read, fit and write."""

from __future__ import annotations

from abc import ABC, abstractmethod
from contextlib import ExitStack
from pathlib import Path

from ..blocks import Block
from ..describing import description_of
from ..messages import FLAGS
from ..options import Settings
from ..results import SplineError
from . import files
from .arguments import Request
from .console import CommandError, on_one_line, print_output
from .summary import Fitted


class CommandJob(ABC):
    task: str
    settings: Settings

    def __init__(self, request: Request) -> None:
        self.request = request

    @abstractmethod
    def read(self) -> bool:
        """Read the input, and return whether it is a table."""

    @abstractmethod
    def input_blocks(self) -> tuple[list[Block], str]:
        """Return the input, and the format that the reader detected."""

    @abstractmethod
    def fit(self) -> Fitted:
        """Fit the curves, and keep them for draw() and write()."""

    @abstractmethod
    def write(self, path: Path) -> None:
        """Write the curves. `path` is a temporary name for the output."""

    def draw(self, caption: str, path: Path) -> None:
        raise CommandError("A picture needs ParaView.")

    def open_input(self) -> None:
        self.task = self.request.task_for(self.read())
        self.request.refuse_unused(self.task)
        self.settings = self.request.settings(self.task)

    def describe(self) -> None:
        self.open_input()
        try:
            blocks, file_format = self.input_blocks()
            print_output(str(description_of(self.task, self.settings, blocks, FLAGS, file_format)))
        except (SplineError, MemoryError) as error:
            raise CommandError(on_one_line(error)) from None

    def run(self) -> None:
        request = self.request
        if request.describe:
            return self.describe()
        with ExitStack() as stack:
            output = stack.enter_context(files.atomic_output(request.output))
            image = request.picture and stack.enter_context(files.atomic_output(request.picture))
            self.open_input()
            fitted = self.fit()
            if not fitted.after.is_usable(self.settings):
                reason = fitted.before.why_no_curve(self.settings)
                raise CommandError(f"{request.input} has no usable path: {reason}")
            if image:
                self.draw(f"{request.input.name}: {fitted.line()}", image)
            self.write(output)
        request.report(fitted.line(), fitted.smoothing)
