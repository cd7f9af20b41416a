"""Finds, generates or reads the instance that the user named with `instance=`."""

from __future__ import annotations

import re
import warnings
from dataclasses import dataclass
from pathlib import Path

from framework import Parameters, parameter
from framework.files import MAX_MATRIX_SITES, BenchmarkSet
from problems.homecare.care_day import CareDay
from problems.homecare.generator import generate
from problems.homecare.reader import parse_day

MANKOWSKA = BenchmarkSet(Path(__file__).with_name("instances.csv"), parse_day, CareDay.digest)
GENERATED = [f"generated-{seed}" for seed in range(1, 21)]


@dataclass(frozen=True)
class HomeCareOptions(Parameters):
    """How large a generated instance is."""

    patients: int = parameter(
        50, "Patients in a generated instance", low=1, high=MAX_MATRIX_SITES - 1
    )


def load_day(instance: str, options: HomeCareOptions, data_dir: Path | None) -> tuple[str, CareDay]:
    """The name, in its usual spelling, and the day of a generated, public or user's instance."""
    if match := re.fullmatch(r"generated-(\d{1,18})", instance.lower()):
        return f"generated-{int(match[1])}", generate(int(match[1]), options.patients)
    if options != HomeCareOptions():
        message = f"problem.patients only sizes generated instances, not {instance}."
        warnings.warn(message, stacklevel=2)
    return MANKOWSKA.load(instance, data_dir, other_names=GENERATED)
