"""Typed parameters: the default, meaning, bounds and tuning range of each stand once."""

from __future__ import annotations

import dataclasses
import functools
import numbers
import sys
import typing
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar, Self, TypeVar

from framework.errors import InputError

T = TypeVar("T")

_KIND_NAMES = {bool: "true or false", int: "a whole number", float: "a number", str: "text"}


@dataclass(frozen=True)
class ParameterSpec:
    """All that is declared about one parameter. See `parameter` for the fields."""

    name: str
    kind: type
    default: Any
    optional: bool = False
    doc: str = ""
    low: float | None = None
    high: float | None = None
    choices: Sequence[Any] | None = None
    tune: tuple[float, float] | bool = False
    log: bool = False
    when: Mapping[str, Sequence[Any]] | None = None

    @property
    def allowed(self) -> str:
        """The valid values, in words."""
        if self.choices is not None:
            return "one of " + ", ".join(map(str, self.choices))
        kind = _KIND_NAMES.get(self.kind, self.kind.__name__)
        if self.low is not None and self.high is not None:
            return f"{kind} from {self.low:.12g} to {self.high:.12g}"
        if self.low is not None:
            return f"{kind} of at least {self.low:.12g}"
        return kind if self.high is None else f"{kind} of at most {self.high:.12g}"

    def checked(self, value: Any, prefix: str) -> Any:
        """Return the value in its declared type, or raise InputError with the valid range."""
        if value is None and self.optional:
            return None
        converted = self._converted(value)
        if converted is None or not self._in_range(converted):
            raise InputError(f"{prefix}.{self.name} must be {self.allowed}, not {value!r}.")
        return converted

    def _converted(self, value: Any) -> Any:
        if self.kind in (int, float):
            if isinstance(value, bool) or not isinstance(value, numbers.Real):
                return None
            return self._as_number(value)
        if isinstance(value, str) and self.choices is not None:
            return {str(choice).casefold(): choice for choice in self.choices}.get(value.casefold())
        return value if isinstance(value, self.kind) else None

    def _as_number(self, value: Any) -> Any:
        # Unlike math.isfinite, this also takes an integer too large for a float.
        finite = abs(value) <= sys.float_info.max
        return self.kind(value) if finite and (self.kind is float or value % 1 == 0) else None

    def _in_range(self, value: Any) -> bool:
        return (
            (self.choices is None or value in self.choices)
            and (self.low is None or value >= self.low)
            and (self.high is None or value <= self.high)
        )


def parameter(
    default: T,
    doc: str,
    *,
    low: float | None = None,
    high: float | None = None,
    choices: Sequence[T] | None = None,
    tune: tuple[float, float] | bool = False,
    log: bool = False,
    when: Mapping[str, Sequence[Any]] | None = None,
) -> T:
    """Declare a field of a `Parameters` dataclass.

    Args:
        default: The value when none is given.
        doc: One line for `--help` and `list`.
        low, high: Inclusive bounds of the valid values.
        choices: The valid values of a categorical parameter.
        tune: The range that `tune` searches; True searches all choices, both truth values,
            or from `low` to `high`.
        log: Search the range on a logarithmic scale.
        when: The values of other parameters under which this one matters,
            such as `{"init": ["hybrid"]}`.
    """
    declared = {
        "doc": doc,
        "low": low,
        "high": high,
        "choices": choices,
        "tune": tune,
        "log": log,
        "when": when,
    }
    return dataclasses.field(default=default, metadata={"routebench": declared})


@dataclass(frozen=True)
class Parameters:
    """Base of a frozen dataclass whose fields are checked when it is made."""

    config_key: ClassVar[str] = "problem"
    """What the fields are called on the command line: `KEY.FIELD`."""

    def __post_init__(self) -> None:
        for name, spec in self.specs().items():
            object.__setattr__(self, name, spec.checked(getattr(self, name), self.config_key))

    @classmethod
    def specs(cls) -> Mapping[str, ParameterSpec]:
        """What is declared about each field, by name."""
        return _specs_of(cls)  # type: ignore[arg-type]

    @classmethod
    def from_values(cls, values: Mapping[str, Any]) -> Self:
        """Build from a user's values; a mistyped name gets the nearest valid ones."""
        for name in values:
            if name not in cls.specs():
                valid = (f"{cls.config_key}.{known}" for known in cls.specs())
                raise InputError.unknown("parameter", f"{cls.config_key}.{name}", valid)
        return cls(**values)

    def as_dict(self) -> dict[str, Any]:
        """Every field with its value."""
        return {name: getattr(self, name) for name in self.specs()}


def changed_settings(parameters: Parameters) -> list[str]:
    """`name=value` for each field that is not at its default."""
    specs = parameters.specs()
    return [f"{k}={v}" for k, v in parameters.as_dict().items() if v != specs[k].default]


@functools.cache
def _specs_of(cls: type) -> dict[str, ParameterSpec]:
    hints = typing.get_type_hints(cls)
    specs = {}
    for field in dataclasses.fields(cls):
        kinds = typing.get_args(hints[field.name]) or (hints[field.name],)
        kind = next(kind for kind in kinds if kind is not type(None))
        if kind not in _KIND_NAMES or field.default is dataclasses.MISSING:
            raise TypeError(
                f"{cls.__name__}.{field.name} must be a bool, int, float or str with a default"
            )
        declared = field.metadata.get("routebench", {})
        specs[field.name] = ParameterSpec(
            field.name, kind, field.default, type(None) in kinds, **declared
        )
    return specs
