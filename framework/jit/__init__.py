"""Numba for plugins: compiled functions, and the budget and random numbers inside them."""

from framework.jit.budget import next_iteration, progress, spend
from framework.jit.extremes import larger, smaller
from framework.jit.functions import compiled, inlined
from framework.jit.plain.calls import plain_version
from framework.jit.random import below, shuffle, uniform
from framework.jit.records import Record, record

__all__ = [
    "Record",
    "below",
    "compiled",
    "inlined",
    "larger",
    "next_iteration",
    "plain_version",
    "progress",
    "record",
    "shuffle",
    "smaller",
    "spend",
    "uniform",
]
