"""A plugin with one ordinary mistake for each value of `algo.mistake`. Comments mark the lines."""

from dataclasses import dataclass

import numba
import numpy as np

from framework import Algorithm, Evaluation, Problem, Score, jit, parameter, routing


class Nothing(Problem):
    name = "nothing"
    default_instance = "empty"

    @classmethod
    def load(cls, instance, options, data_dir=None):
        return cls(instance, options, 1)

    def fingerprint(self):
        return "nothing"

    def evaluate(self, solution):
        return Evaluation(Score(1.0))


@dataclass(frozen=True)
class Mistaken(Algorithm):
    name = "mistaken"

    mistake: str = parameter("field", "The function to call.")

    def solve(self, run):
        run.offer([0])
        function = globals()[self.mistake]
        arguments = np.zeros(3), jit.record(next=0, previous=0)
        if self.mistake.startswith("endless"):
            function(np.full(3, -1.0), arguments[1])  # Compiles it, and returns at once.
            print("looping", flush=True)
        function(*arguments)  # <call>


def python_helper(x):
    return x


@jit.inlined
def field(items, visit):
    items[0] = 1
    return visit.nxt  # <field>


@jit.compiled
def field_in_a_callee(items, visit):
    return field(items, visit) + 1


@jit.compiled
def function(items, visit):
    items[0] = 1
    return routing.total_cots(items)  # <function>


@jit.compiled
def own_function(items, visit):
    items[0] = 1
    return fiedl(items, visit)  # <own_function>  # noqa: F821


@jit.compiled
def undecorated(items, visit):
    return python_helper(1)  # <undecorated>


@jit.compiled
def allocation(items, visit):
    size = len(items)
    return np.zeros(size)[0]  # <allocation>


@jit.compiled
def slice_copy(items, visit):
    items[:2] = items[1:]  # <slice_copy>


@jit.compiled
def missing_argument(items, visit):
    return jit.below(visit)  # <missing_argument>


@jit.compiled
def wrong_argument(items, visit):
    return jit.uniform(visit)  # <wrong_argument>


@jit.compiled
def stop(items, visit):
    seen = len(items)
    breakpoint()  # <stop>
    return seen


@jit.compiled
def far_index(items, visit):
    items[10**12] = 1  # <far_index>


@jit.compiled
def harmless_index(items, visit):
    return items[:2][2]  # <harmless_index>


@jit.compiled
def endless(items, visit):
    while items[0] >= 0:  # <endless>
        items[1] += 1  # <endless>


@numba.njit
def endless_with_the_gil(items, visit):
    while items[0] >= 0:
        items[1] += 1
