"""Parses the command line. Its flags are generated from the engine's option table."""

from __future__ import annotations

import argparse
import os
import re
from functools import partial
from pathlib import Path
from typing import Any

from ..library import VERSION, Task
from ..messages import FLAGS
from ..options import (
    FOR_POINTS,
    SHORTHANDS,
    Option,
    Settings,
    options_of,
    shorthands_of,
    with_implied_modes,
    without_shorthands,
)
from ..panels import documentation_of
from ..results import SplineError
from ..times import value_as_seconds
from . import files
from .console import CommandError, print_output, print_warning

WITHOUT_FLAG = ("FileName", "QueryColumn")
# --help shows only these flags. --help-all shows every flag, with its documentation from the XML.
COMMON = {
    "CurveType": "interpolating, smoothing for noisy points, b-spline, linear, ...",
    "SmoothingStrength": "smooth; 1 removes the noise, and more is smoother",
    "CutoffLength": "smooth away the wiggles that are shorter than this",
    "Closure": "automatic, open or closed",
    "Spacing": "the arc length between samples",
    "NumberOfSamples": "the number of evenly spaced samples",
    "ParameterArray": "the column or array of times",
    "ParameterStep": "the time between samples",
    "CornerAngle": "keep turns sharper than this many degrees",
    "Gaps": "what a very long step becomes: curve, straight or split",
    "Coordinates": "automatic, cartesian or geographic",
    "XColumn": "the coordinates, if they are not detected",
    "YColumn": "",
    "ZColumn": "",
    "GroupColumn": "one curve for each value of this column or array",
    "ComputeArcLength": "add ArcLength and Length",
    "ComputeCurvature": "add Curvature and Torsion",
    "ArgumentColumn": "the column of x",
    "ValueColumns": "the columns of y",
}


def whole_number(text: str) -> int:
    if not float(text).is_integer() or abs(float(text)) >= 2**31:
        raise argparse.ArgumentTypeError(f"'{text}' is not a whole number below {2**31}")
    return int(float(text))


def number_or_time(text: str) -> float:
    try:
        return value_as_seconds(text)
    except SplineError as error:
        # The messages of argparse end without a full stop.
        raise argparse.ArgumentTypeError(str(error).removesuffix(".")) from None


def on_or_off(text: str) -> bool:
    if text.lower() not in ("on", "off", "1", "0", "true", "false"):
        raise argparse.ArgumentTypeError(f"'{text}' is neither on nor off")
    return text.lower() in ("on", "1", "true")


def argument_for(option: Option, text: str) -> dict[str, Any]:
    """Return the keyword arguments of argparse's add_argument() for an option."""

    def choice(word: str) -> int:
        try:
            return option.choose(word)
        except ValueError as error:
            raise argparse.ArgumentTypeError(str(error)) from None

    if option.type == "switch" and option.numbers[0]:
        return {"type": on_or_off, "nargs": "?", "const": True, "metavar": "off", "help": text}
    if option.type == "switch":
        return {"action": "store_true", "help": text}
    if option.type in ("text", "texts"):
        return {"metavar": "NAME", "nargs": "+" if option.type == "texts" else None, "help": text}
    if option.type == "numbers":
        return {
            "type": number_or_time,
            "nargs": "+",
            "action": "extend",
            "metavar": "N",
            "help": text,
        }
    if option.choices:
        text += f" One of: {', '.join(map(option.describe, option.choices.values()))}."
    if option.type != "length":
        text += f" Default: {' '.join(map(option.describe, option.numbers))}."
    if option.choices:
        return {"type": choice, "metavar": "CHOICE", "help": text}
    kind = whole_number if option.type == "integer" else float
    if len(option.numbers) == 3:
        return {"type": kind, "nargs": 3, "metavar": ("X", "Y", "Z"), "help": text}
    return {"type": kind, "metavar": "N", "help": text}


class Request:
    """A parsed and checked command line. A syntax error raises SystemExit, as argparse does.

    `given` holds the options that the user set. `reads_map` means that a GPX or KML file is read as
    lines, and `reads_table` that the input goes through the table reader.
    """

    def __init__(self, argv: list[str]) -> None:
        if garbled := [word for word in argv if re.search("[\ud800-\udfff]", word)]:
            raise CommandError(
                f"The argument {os.fsencode(garbled[0])!r} is not text in this locale."
            )
        self.argv = argv
        self.function = "--function" in argv
        self.table_task = Task.FUNCTION if self.function else Task.TABLE
        self.tasks = [self.table_task, Task.READ] + ([] if self.function else [Task.LINES])
        self.describe = "--describe" in argv
        parser = self.parser()
        arguments = vars(
            parser.parse_intermixed_args(argv) if self.describe else parser.parse_args(argv)
        )
        self.input: Path = arguments.pop("input")
        self.output: Path = arguments.pop("output")
        self.picture: Path | None = arguments.pop("picture")
        self.keep_columns: bool = arguments.pop("keep_columns")
        del arguments["function"], arguments["describe"]
        self.given = {name: value for name, value in arguments.items() if value is not None}
        try:
            self.given = without_shorthands(self.table_task, self.given, Option.flag)
        except SplineError as error:
            raise CommandError(str(error)) from None
        self.check_files()
        is_map = self.input.suffix.lower() in files.MAPS
        self.reads_map = is_map and not self.function
        # This may become true later, if ParaView turns out to have no other reader for the file.
        self.reads_table = (
            files.is_table(self.input)
            or (is_map and self.function)
            or (self.keep_columns and files.may_be_table(self.input))
        )
        if self.keep_columns:
            self.check_kept_columns()

    def parser(self) -> argparse.ArgumentParser:
        parser = argparse.ArgumentParser(
            prog="spline-curves",
            usage="%(prog)s INPUT OUTPUT [--picture FILE.png] [options]\n       %(prog)s INPUT --describe [options]",
            description="Turns the paths in a file into smooth curves. An option that belongs to "
            "one mode, such as --spacing, also selects that mode. VTK's files need VTK or "
            "ParaView. Pictures and other formats need ParaView.",
            allow_abbrev=False,
            formatter_class=partial(argparse.HelpFormatter, max_help_position=28),
        )
        # Without this pattern, argparse would mistake a number such as -1e-3 for a flag.
        setattr(parser, "_negative_number_matcher", re.compile(r"^-\.?\d"))
        add = parser.add_argument
        add(
            "input",
            metavar="INPUT",
            type=Path,
            help="a text table, GPX, KML, or what ParaView reads",
        )
        # With --describe nothing is written, so the output may be left out.
        optional: dict[str, Any] = (
            {"nargs": "?", "default": Path("none.csv")} if self.describe else {}
        )
        add(
            "output",
            metavar="OUTPUT",
            type=Path,
            help=".vtp, .vtk, .csv, or .pvd for all times",
            **optional,
        )
        add("--describe", action="store_true", help="only show what each column is taken for")
        add("--picture", metavar="FILE.png", type=Path, help="also draw the points and the curves")
        add("--function", action="store_true", help="read a table as y(x); has its own --help")
        add("--version", action="version", version=VERSION)
        add("--keep-columns", action="store_true", help="write a table back as it came")
        add("--help-all", action="help", help="show every option")
        brief = "--help-all" not in self.argv
        groups, done = {}, set(WITHOUT_FLAG)
        for task in self.tasks:
            for name, text in documentation_of(task).items():
                if name in done or name not in options_of(task):
                    continue
                done.add(name)
                if (title := "common options" if brief else self.group_of(name)) not in groups:
                    groups[title] = parser.add_argument_group(title)
                option = options_of(task)[name]
                keywords = argument_for(option, text.replace("%", "%%"))
                if brief:
                    keywords["help"] = COMMON.get(name, argparse.SUPPRESS)
                if option.type == "switch" and option.numbers[0]:
                    off = "--no" + option.flag()[1:]
                    add(off, dest=name, action="store_false", default=None, help=argparse.SUPPRESS)
                groups[title].add_argument(option.flag(), dest=name, default=None, **keywords)
        for name, option in shorthands_of(self.table_task).items():
            text = f"sets --sample-positions, and the sampling mode {SHORTHANDS[name]}"
            add(
                option.flag(),
                dest=name,
                **argument_for(option, argparse.SUPPRESS if brief else text),
            )
        return parser

    def group_of(self, name: str) -> str:
        """Return the title of the section of --help-all that lists an option."""
        tasks = [task for task in self.tasks if name in options_of(task)]
        titles = {Task.READ: "text files", Task.TABLE: "tables", Task.LINES: "lines"}
        return titles.get(tasks[0], "curves") if len(tasks) == 1 else "curves"

    def check_files(self) -> None:
        resolved = [path.resolve() for path in (self.input, self.output, self.picture) if path]
        if len(set(resolved)) < len(resolved) and not self.describe:
            raise CommandError("The input, the output and the picture must be different files.")
        if self.picture and self.picture.suffix.lower() not in files.PICTURES:
            raise CommandError(f"Cannot draw {self.picture}: end its name in .png or .jpg.")
        if not self.input.exists():
            raise CommandError(f"Cannot read {self.input}: there is no such file.")

    def check_kept_columns(self) -> None:
        """Check that --keep-columns applies, and keep geographic output in degrees by default."""
        suffixes = (*files.TEXT_OUTPUT, ".dat", ".xyz", self.input.suffix.lower())
        if (
            not self.reads_table
            or self.input.suffix.lower() in files.MAPS
            or self.output.suffix.lower() not in suffixes
        ):
            raise CommandError("--keep-columns needs a text table as the input and as the output.")
        options = options_of(Task.TABLE)
        if not self.function and self.given.get("Coordinates") != options["Coordinates"].choose(
            "Cartesian"
        ):
            self.given.setdefault("GeographicOutput", options["GeographicOutput"].choose("Degrees"))

    def task_for(self, is_table: bool) -> str:
        if self.function and not is_table:
            raise CommandError("--function needs a table as its input.")
        return self.table_task if is_table else Task.LINES

    def warn_of_times(self, count: int) -> None:
        """Warn if the input has several time steps, for an output that holds only one."""
        if count > 1:
            print_warning(f"Only the first of {count} time steps is written; a .pvd holds all.")

    def given_for(self, task: str) -> Settings:
        """Return the options that were set, under the names that they have in a task."""
        renamed = FOR_POINTS if task == Task.LINES else {}
        return {renamed.get(name, name): value for name, value in self.given.items()}

    def refuse_unused(self, used: str) -> None:
        """Raise an error if a flag was given that belongs to another kind of input."""
        applies = [used, Task.READ] if self.reads_table else [used]
        for task in self.tasks:
            for name in self.given_for(used).keys() & options_of(task).keys():
                if not any(name in options_of(other) for other in applies):
                    flag, kind = options_of(task)[name].flag(), self.group_of(name)
                    raise CommandError(f"{flag} is for {kind}, and does not apply to this input.")

    def settings(self, task: str) -> Settings:
        """Return the task's options that were given, together with the modes that they imply."""
        given = {
            name: value for name, value in self.given_for(task).items() if name in options_of(task)
        }
        settings, warnings = with_implied_modes(task, given, Option.flag)
        for warning in warnings:
            print_warning(warning)
        return settings

    def report(self, summary: str, smoothing: str) -> None:
        line = f"{self.input}: {summary} in {self.output}"
        smoothing = FLAGS.advice(smoothing)
        print_output(line + (f" (smoothing: {smoothing})" if smoothing else ""))
