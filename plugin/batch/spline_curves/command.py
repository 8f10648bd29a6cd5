"""Parses the command line and runs the job."""

import argparse
import os
import re
import sys
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from paraview import simple

from . import files, outcome, picture, writing
from .messages import Failure, Listener, tell
from .options import Option, options_of, settings_for

# What leads a curve filter to its points, and so is kept when it only collects them for a picture.
SELECTION = ("XColumn", "YColumn", "ZColumn", "Planar", "GroupColumn", "OrderColumn")


class Job:
    def __init__(self, argv: list[str]) -> None:
        self.function = "--function" in argv
        self.reading = options_of("sources", "vtkPathTableReader")
        self.for_lines = options_of("filters", "SplineCurve")
        self.for_tables = options_of(
            "filters", "SplineInterpolateTable" if self.function else "TableToSplineCurve"
        )
        self.for_tables.pop("QueryColumn", None)
        self.options = self.for_tables | self.reading | ({} if self.function else self.for_lines)
        self.flags = {name: option.flag for name, option in self.options.items()}
        self.arguments = self.parser().parse_args(argv)

    def parser(self) -> argparse.ArgumentParser:
        parser = argparse.ArgumentParser(
            prog="spline-curves",
            usage="%(prog)s INPUT OUTPUT [--picture FILE.png] [options]",
            description="Turns the paths in a file into smooth curves. An option that belongs to "
            "one mode, such as --spacing, also selects that mode.",
            allow_abbrev=False,
        )
        # argparse would take -1e-3 for a flag.
        setattr(parser, "_negative_number_matcher", re.compile(r"^-\.?\d"))
        add = parser.add_argument
        add("input", metavar="INPUT", type=Path, help="a text table, or any file ParaView reads")
        add("output", metavar="OUTPUT", type=Path, help=".vtp, .vtk, .csv, or .pvd for all times")
        add("--picture", metavar="FILE.png", type=Path, help="also draw the points and the curves")
        add("--function", action="store_true", help="read a table as y(x); has its own --help")
        groups = {}
        for name, option in self.options.items():
            title = self.group_of(name)
            if title not in groups:
                groups[title] = parser.add_argument_group(title)
            groups[title].add_argument(option.flag, **option.argument())
        return parser

    def group_of(self, name: str) -> str:
        if name in self.reading:
            return "text files"
        if self.function or (name in self.for_lines and name in self.for_tables):
            return "curves"
        return "tables" if name in self.for_tables else "lines"

    def check_files(self) -> None:
        paths = [self.arguments.input, self.arguments.output, self.arguments.picture]
        resolved = [path.resolve() for path in paths if path]
        if len(set(resolved)) < len(resolved):
            raise Failure("The input, the output and the picture must be different files.")
        if paths[2] and paths[2].suffix.lower() not in (".png", ".jpg", ".jpeg", ".tif", ".bmp"):
            raise Failure(f"Cannot draw {paths[2]}: end its name in .png or .jpg.")

    def choose_filter(self, reader: Any) -> tuple[Any, dict[str, Option]]:
        if not files.is_table(reader):
            if self.function:
                raise Failure("--function needs a table as its input.")
            return simple.SplineCurve, self.for_lines
        make = simple.SplineInterpolateTable if self.function else simple.TableToSplineCurve
        return make, self.for_tables

    def refuse_unused(self, used: dict[str, Option]) -> None:
        for name, option in self.options.items():
            read = name in self.reading and files.is_text(self.arguments.input)
            if getattr(self.arguments, name) is not None and name not in used and not read:
                kind = self.group_of(name)
                raise Failure(f"{option.flag} is for {kind}, and does not apply to this input.")

    def times_to_write(self, reader: Any) -> Sequence[float | None]:
        """None stands for the only state of an input that has no time steps."""
        times = files.times_of(reader)
        if len(times) > 1 and self.arguments.output.suffix.lower() != ".pvd":
            tell(
                "warning",
                f"Only the first of {len(times)} time steps is written; a .pvd holds all.",
            )
            return times[:1]
        return [*times] or [None]

    def draw(
        self, reader: Any, result: Any, settings: dict[str, Any], caption: str, path: Path
    ) -> None:
        if self.function:
            picture.draw_functions(reader, result, caption, path)
            return
        make, _ = self.choose_filter(reader)
        selection = {name: settings[name] for name in SELECTION if name in settings}
        if files.is_table(reader):
            selection |= outcome.chosen_columns(result)
        points = make(
            Input=reader,
            CurveType="Linear",
            SamplesPerSegment=1,
            OutputPointsPrecision="Double",
            **selection,
        )
        picture.draw_curves(points, result, caption, path)

    def run(self) -> None:
        arguments = self.arguments
        checked = Listener(self.flags).checked
        self.check_files()
        with ExitStack() as stack:
            output = stack.enter_context(files.staged(arguments.output))
            image = arguments.picture and stack.enter_context(files.staged(arguments.picture))
            with checked(f"Cannot read {arguments.input}: "):
                reader = files.open_input(arguments.input, settings_for(self.reading, arguments))
            make, options = self.choose_filter(reader)
            self.refuse_unused(options)
            settings = settings_for(options, arguments)
            times = self.times_to_write(reader)
            with checked():
                result = make(Input=reader, **settings)
                usable = any(outcome.has_curve(result, time) for time in times)
            if not usable:
                raise Failure(
                    f"{arguments.input} has no usable path: {outcome.why_no_curve(reader)}"
                )
            summary = outcome.summary(reader, result)
            if image:
                with checked(warn=False):
                    self.draw(reader, result, settings, f"{arguments.input.name}: {summary}", image)
            with checked(f"Cannot make {arguments.output}: "):
                writing.write(result, times, output)
        print(
            f"{arguments.input}: {summary} in {arguments.output}", file=sys.__stdout__, flush=True
        )


def run(argv: list[str]) -> int:
    """Gives the exit status: 1 if the job failed, and 2 for a faulty command line."""
    sys.stdout, sys.stderr = sys.__stdout__, sys.__stderr__
    try:
        if not hasattr(simple, "SplineCurve"):
            with Listener({}).checked():
                simple.LoadPlugin(os.environ["SPLINECURVES_PLUGIN"], ns=vars(simple))
        if garbled := [word for word in argv if re.search("[\ud800-\udfff]", word)]:
            raise Failure(f"The argument {os.fsencode(garbled[0])!r} is not text in this locale.")
        Job(argv).run()
    except (Failure, OSError) as failure:
        tell("error", str(failure))
        return 1
    except SystemExit as request:  # from argparse
        sys.stdout.flush()
        return int(request.code or 0)
    return 0
