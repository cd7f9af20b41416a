"""From a command's composed settings to the objects that they describe."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from framework.core.algorithm import Algorithm
from framework.core.budget import Budget
from framework.core.problem import Problem
from framework.core.registry import default_registry
from framework.errors import InputError
from framework.experiment.inputs.instances import with_source
from framework.paths import expand_path
from framework.tracking.settings import Tracking

_SWITCH = {"on": True, "true": True, "yes": True, "off": False, "false": False, "no": False}


def algorithm_from(config: Mapping[str, Any]) -> Algorithm:
    """The algorithm that `algo` describes."""
    name, values = _name_and_values(config, "algo")
    return default_registry().algorithm_class(name).from_values(values)


def problem_from(config: Mapping[str, Any]) -> Problem:
    """The instance that `problem` and `instance` describe."""
    name, options = _name_and_values(config, "problem")
    instance = config.get("instance")
    data_dir = path_from(config, "data_dir")
    return with_source(default_registry().load_problem(name, instance, options, data_dir), instance)


def budget_from(config: Mapping[str, Any]) -> Budget:
    """The budget that `budget` describes."""
    return Budget.from_values(section(config, "budget"))


def tracking_from(config: Mapping[str, Any]) -> Tracking:
    """The MLflow settings that `tracking` describes."""
    return Tracking.from_values(section(config, "tracking"))


def path_from(config: Mapping[str, Any], key: str) -> Path | None:
    """The path under a key, with `~` expanded, or None if there is none."""
    return expand_path(config[key]) if config.get(key) else None


def paths_from(config: Mapping[str, Any], key: str) -> list[Path]:
    """The paths under a key that takes one or several."""
    return [expand_path(path) for path in as_list(config[key])]


def switch(key: str, value: Any) -> bool:
    """The truth of on, off, true, false, yes or no."""
    try:
        return _SWITCH[str(value).casefold()]
    except KeyError:
        raise InputError(f"{key} must be on or off, not {value!r}.") from None


def as_list(value: Any) -> list[Any]:
    """An option that takes one value or several."""
    if value is None:
        return []
    return value if isinstance(value, list) else [value]


def section(config: Mapping[str, Any], key: str) -> dict[str, Any]:
    """The named settings under a key."""
    if not isinstance(config[key], Mapping):
        raise InputError(f"{key} must hold named settings, not {config[key]!r}.")
    return dict(config[key])


def _name_and_values(config: Mapping[str, Any], key: str) -> tuple[str, dict[str, Any]]:
    values = section(config, key)
    return str(values.pop("name")), values
