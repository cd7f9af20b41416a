"""Arrays and records that behave in Python as they do in compiled code, but check each index."""

from __future__ import annotations

import functools
from collections.abc import Iterator
from typing import Any

import numpy as np

from framework.jit.compile_errors import no_such_field
from framework.jit.plain.arithmetic import Float32, Operand, python_number, wrapped

_get_item, _set_item = np.ndarray.__getitem__, np.ndarray.__setitem__
_UNCHANGED = (int, float, bool, type(None))


class PlainArray(np.ndarray):
    """A view whose elements are Python numbers or `PlainRecord`s."""

    def __getitem__(self, index: Any) -> Any:
        return as_plain(_get_item(self, index))

    def __setitem__(self, index: Any, value: Any) -> None:
        if type(value) is int and self.dtype.kind in "iu" and not 0 <= value <= 127:
            value = wrapped(value, self.dtype)
        elif isinstance(value, PlainRecord):
            value = value._void
        _set_item(self, index, value)

    def __iter__(self) -> Iterator[Any]:
        return (self[index] for index in range(len(self)))

    def __iadd__(self, other: Any) -> Any:  # type: ignore[misc]
        if not isinstance(other, Operand):
            return super().__iadd__(other)
        _set_item(self, ..., other.apply(self))
        return self

    def __getattr__(self, name: str) -> Any:
        if name not in (self.dtype.names or ()):
            raise AttributeError(f"an array has no attribute '{name}'")
        return self[name]

    def __array_wrap__(self, array: Any, context: Any = None, return_scalar: bool = False) -> Any:
        return as_plain(array[()] if array.ndim == 0 else array)

    def __repr__(self) -> str:
        return repr(self.view(np.ndarray))

    def __str__(self) -> str:
        return str(self.view(np.ndarray))


class PlainRecord:
    """A view of a NumPy record whose fields are also attributes."""

    __slots__ = ("_void",)
    _fields: tuple[str, ...] = ()

    def __init__(self, void: np.void) -> None:
        self._void = void

    def __getitem__(self, name: Any) -> Any:
        return as_plain(self._void[name])

    def __setitem__(self, name: Any, value: Any) -> None:
        try:
            self._void[name] = value._void if isinstance(value, PlainRecord) else value
        except OverflowError:
            if not isinstance(value, int):
                raise
            self._void[name] = wrapped(value, self._void.dtype[name])

    def __getattr__(self, name: str) -> Any:
        raise AttributeError(no_such_field(name, type(self)._fields))

    def __repr__(self) -> str:
        return "record(" + ", ".join(f"{name}={self[name]!r}" for name in self._fields) + ")"


@functools.cache
def _record_class(fields: tuple[str, ...]) -> type[PlainRecord]:
    def attribute(name: str) -> property:
        return property(
            lambda record: as_plain(record._void[name]),
            lambda record, value: record.__setitem__(name, value),
        )

    def set_attribute(record: PlainRecord, name: str, value: Any) -> None:
        if name not in fields and name != "_void":
            raise AttributeError(no_such_field(name, fields))
        object.__setattr__(record, name, value)

    members = {"__slots__": (), "_fields": fields, "__setattr__": set_attribute}
    return type("Record", (PlainRecord,), members | {name: attribute(name) for name in fields})


def as_plain(value: Any) -> Any:
    """A value as a plain function gets it. Arrays and records still share their memory."""
    kind = type(value)
    if kind is np.float64:
        return float(value)
    if kind is np.uint32 or kind is np.int64 or kind is np.int32:
        return int(value)
    if kind is PlainArray or kind in _UNCHANGED:
        return value
    if isinstance(value, np.void):
        record = object.__new__(_record_class(value.dtype.names))
        _set_void(record, value)
        return record
    if isinstance(value, np.ndarray):
        return value.view(PlainArray)
    if isinstance(value, tuple):
        return tuple.__new__(kind, map(as_plain, value))
    return python_number(value)


_set_void = vars(PlainRecord)["_void"].__set__


def as_native(value: Any) -> Any:
    """The reverse of `as_plain`: a value as a compiled function returns it to Python."""
    if isinstance(value, PlainArray):
        return value.view(np.ndarray)
    if isinstance(value, PlainRecord):
        return value._void
    if isinstance(value, tuple):
        return tuple.__new__(type(value), map(as_native, value))
    if isinstance(value, np.number | np.bool_):
        return value.item()
    return float(value) if isinstance(value, Float32) else value
