"""From what the user typed after `instance=` to a day."""

from __future__ import annotations

import re
import warnings
from dataclasses import replace
from pathlib import Path

from framework import InputError, PublicFile
from framework.files import (
    FileCheck,
    fetch,
    find_instance,
    is_spreadsheet,
    read_download_list,
    read_text,
)
from problems.fssp import recipes
from problems.fssp.best_known import published_name
from problems.fssp.cordeau import is_cordeau, parse_cordeau
from problems.fssp.day import Day
from problems.fssp.doubts import doubts_about
from problems.fssp.json_reader import parse_day
from problems.fssp.options import GENERATOR_OPTIONS, FieldServiceOptions
from problems.fssp.spreadsheet.reader import read_day

NUMBERS = range(1, 21)
SETS = {
    "pr": [f"PR{number:02}" for number in NUMBERS],
    "cordeau": [f"cordeau/PR{number:02}" for number in NUMBERS],
    "generated": [f"generated-{seed}" for seed in NUMBERS],
}
GENERATED = re.compile(r"generated(?:-(\d{1,18}))?", re.IGNORECASE)


def public_files() -> list[PublicFile]:
    """The download list of Cordeau's 20 files."""
    return read_download_list(Path(__file__).with_name("downloads.csv"))


def load_day(instance: str, options: FieldServiceOptions, data_dir: Path | None) -> tuple[str, Day]:
    """Build or read the day that the user asked for.

    Args:
        instance: The name of a built-in or public instance, or a path.
        options: The problem's options.
        data_dir: The user's folder of public data sets, if any.

    Returns:
        The instance's name in its usual spelling, and its day.

    Raises:
        InputError: The instance is unknown, or its file has faults.
    """
    if match := GENERATED.fullmatch(instance):
        seed = int(match[1] or 1)
        return f"generated-{seed}", _at_speed(recipes.generated(seed, options), options, instance)
    found = find_instance(instance, (name for names in SETS.values() for name in names))
    if isinstance(found, Path):
        name, day = instance, _read(found, options)
    elif found in SETS["pr"]:
        name, day = found, recipes.paper_sized(int(found[-2:]))
    else:
        name, day = found, _cordeau(found, options, data_dir)
    for option in GENERATOR_OPTIONS:
        if getattr(options, option) != options.specs()[option].default:
            warnings.warn(
                f"problem.{option} applies only to generated-SEED, not to {name}.", stacklevel=2
            )
    if not day.from_planner and (options.date or options.headings):
        warnings.warn("problem.date and problem.headings apply only to spreadsheets.", stacklevel=2)
    day = _at_speed(day, options, name)
    for doubt in doubts_about(day) if day.report.read else ():
        FileCheck(name).warn("", doubt)
    return name, day


def is_a_day(path: Path) -> bool:
    """Whether a file or folder seems to be in one of this problem's formats, even with faults."""
    if is_spreadsheet(path):
        return True
    text = read_text(path)
    keys = (re.search(rf'"{key}"\s*:', text, re.IGNORECASE) for key in ("workers", "tasks"))
    return is_cordeau(text) or all(keys)


def _cordeau(name: str, options: FieldServiceOptions, data_dir: Path | None) -> Day:
    path = fetch(next(f for f in public_files() if f.name == f"{name.lower()}.txt"), data_dir)
    day = _read(path, options)
    if published_name(day.digest()) != name:
        warnings.warn(
            f"{path} is not the published file, so no gap to a best-known value is shown.",
            stacklevel=2,
        )
    return day


def _read(path: Path, options: FieldServiceOptions) -> Day:
    """Read a file of any of our formats, told apart by content."""
    if is_spreadsheet(path):
        return read_day(path, options)
    text = read_text(path)
    if is_cordeau(text):
        return _converted(text, str(path))
    if text.lstrip().startswith(("{", "[")):
        return parse_day(text, str(path))
    if not text.strip():
        raise InputError(f"{path}: the file is empty.")
    raise InputError(
        f"{path}: this is not a workbook, a JSON instance or a Cordeau file. "
        "For CSV files, give the folder that holds the workers and the tasks."
    )


def _converted(text: str, source: str) -> Day:
    """A published file is converted with its own number's seed, and any other with number 0."""
    original = parse_cordeau(text, source)
    for number, name in zip(NUMBERS, SETS["cordeau"], strict=True):
        if recipes.CUSTOMERS[(number - 1) % 10] == len(original.customers):
            day = recipes.convert(*original, number)
            if published_name(day.digest()) == name:
                return day
    return recipes.convert(*original, 0)


def _at_speed(day: Day, options: FieldServiceOptions, name: str) -> Day:
    speed = options.speed or day.travel.speed
    if day.travel.matrix is not None and options.speed and not day.travel.speed:
        raise InputError(f"{name} gives its travel times, so problem.speed does not apply.")
    if day.travel.matrix is None and day.travel.geographic and not speed:
        raise InputError(
            f"{name}: latitude and longitude need a speed in km/h. "
            "Give problem.speed=30, or a row `speed` in a sheet named settings."
        )
    return replace(day, travel=replace(day.travel, speed=speed))
