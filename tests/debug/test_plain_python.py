"""A function gives the same answers as plain Python as it does compiled. Numba is the reference."""

import math
from typing import NamedTuple

import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from numba import types
from numba.cpython.unsafe.numbers import trailing_zeros
from numba.extending import intrinsic

from framework import jit
from framework.jit.interception import intercepting
from framework.jit.plain.calls import call_plain

INT64 = st.integers(-(2**63), 2**63 - 1)
FLOATS = st.floats(-1e300, 1e300) | st.sampled_from([0.0, math.inf, -math.inf])
ROW = np.dtype([("node", np.uint32), ("small", np.int8), ("key", np.float32), ("on", np.bool_)])
TABLE = np.array([3, 250], np.uint8)


class Work(NamedTuple):
    rows: np.ndarray
    state: jit.Record


def plain(function, *arguments):
    with intercepting(call_plain):
        return function(*arguments)


def assert_same(function, *arguments):
    assert repr(plain(function, *arguments)) == repr(function(*arguments))


@jit.compiled
def whole_numbers(a, b):
    mixed = (a * 6364136223846793005 + b) >> 33
    return mixed, a - b, a << (b & 63), a // (b | 2), a % (b | 2), ~a, a**3, trailing_zeros(a | 8)


@jit.compiled
def fractions(x, y):
    positive, small = x > 0, y < 1
    flags = positive + small, positive & small, ~positive
    return x / y, x * y, x**3, abs(x) ** 0.3, math.exp(x), math.log(x), math.sqrt(y), flags


@jit.compiled
def narrow_values(work, value, fraction):
    row = work.rows[0]
    row.node, row.small, row.key = value, value, fraction
    work.rows[1] = work.rows[0]
    work.rows[jit.below(work.state, 2)].small += 100
    work.rows.node[1] *= 3
    other = work.rows[1]
    row.on = row.key < fraction
    single = row.key * other.key + other.key
    return row.node - 5, other.small * 9, single, row.key * 0.1, row.on, TABLE[1] + 10


@given(INT64, INT64)
def test_integers_wrap_around(a, b):
    assert_same(whole_numbers, a, b)


@given(FLOATS, FLOATS)
def test_floats_give_infinity_and_nan_in_place_of_exceptions(x, y):
    assert_same(fractions, x, y)


@given(INT64, st.floats(-1e6, 1e6), st.integers(0, 2**64 - 1))
def test_narrow_fields_and_random_numbers(value, fraction, seed):
    def outcome(call):
        state = np.array([(seed,)], [("random_state", np.uint64)])[0]
        work = Work(np.zeros(2, ROW), state)
        return call(narrow_values, work, value, fraction), work.rows.tolist(), state.item()

    assert outcome(plain) == outcome(lambda function, *arguments: function(*arguments))


def test_arrays_and_records_come_back_as_numpys_own():
    work = Work(np.zeros(2, ROW), jit.record(count=0))
    rows, state = plain(jit.compiled(lambda work: (work.rows[1:], work.state)), work)
    assert (type(rows), type(state)) == (np.ndarray, np.void)
    assert np.shares_memory(rows, work.rows)


def test_a_function_without_source_still_runs():
    function = jit.compiled(eval("lambda state: state.count + 1"))
    assert plain(function, jit.record(count=2)) == 3


def test_an_intrinsic_stays_machine_code_unless_it_has_a_plain_version():
    @intrinsic
    def machine_code(typing_context, state):
        return types.int64(state), lambda context, *_: context.get_constant(types.int64, 7)

    @jit.compiled
    def caller(state):
        return machine_code(state) + 1

    assert plain(caller, jit.record(count=2)) == 8
    jit.plain_version(machine_code)(lambda state: state["count"] * 10)
    assert plain(caller, jit.record(count=2)) == 21
