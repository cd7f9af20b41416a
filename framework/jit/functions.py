"""Compiled functions, and stubs that each problem implements for its own data class.

Both are specialised per problem when they compile, so a call costs no dispatch at run time.
"""

from __future__ import annotations

import functools
import itertools
import secrets
from collections.abc import Callable
from typing import Any, Generic, ParamSpec, TypeVar

from numba.core import bytecode, compiler, sigutils, types
from numba.core.compiler_lock import global_compiler_lock
from numba.core.registry import CPUDispatcher

import framework.jit.interception as interception
from framework.errors import CompileError
from framework.jit.cache import ContentCache
from framework.jit.compile_errors import explained, noting_failure
from framework.jit.linking import CalleeCompiler

P = ParamSpec("P")
R = TypeVar("R")

_DATA_CLASSES: dict[str, type] = {}

# Numba tells apart symbols of the same name and field types by a counter that starts at 1 in
# every process, so functions cached by two processes could be linked to each other's callees.
bytecode.FunctionIdentity._unique_ids = itertools.count(secrets.randbits(56))


class Compiled(Generic[P, R]):
    """A function that compiles on first use, and that Python and compiled code can both call."""

    def __init__(self, function: Callable[P, R], inline: bool) -> None:
        functools.update_wrapper(self, function)
        self.py_func = function
        self.inline = inline
        self._dispatchers: dict[bool, _Dispatcher] = {}

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> R:
        if interception.current is not None:
            return interception.current(self, args, kwargs)
        return self.dispatcher(from_python=True)(*args, **kwargs)

    def dispatcher(self, from_python: bool) -> _Dispatcher:
        """Only calls from Python need the unboxing wrapper, which is slow to compile."""
        if from_python not in self._dispatchers:
            with global_compiler_lock:  # A run's clock is stopped while that is held.
                self._dispatchers.setdefault(from_python, _Dispatcher(self, from_python))
        return self._dispatchers[from_python]

    def resolve(self, data_class: type | None) -> Compiled[P, R]:
        """The function that serves a call whose first argument has this class."""
        return self

    @property
    def _numba_type_(self) -> types.Dispatcher:
        return types.Dispatcher(self.dispatcher(from_python=False))

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "_dispatchers": {}}


class Stub(Compiled[P, R]):
    """A compiled function with one body for each class of its first argument, and a default."""

    def __init__(self, default: Callable[P, R]) -> None:
        super().__init__(default, inline=True)
        self._implementations: dict[type | None, Compiled[P, R]] = {}

    def implement(self, data_class: type) -> Callable[[Callable[P, R]], Compiled[P, R]]:
        """Give this function a body for one data class: `@extend.implement(MyData)`.

        Args:
            data_class: The NamedTuple class of the first argument.

        Returns:
            A decorator that compiles the body like `inlined`.
        """

        def register(function: Callable[P, R]) -> Compiled[P, R]:
            _make_name_unique(data_class)
            self._implementations[data_class] = inlined(function)
            return self._implementations[data_class]

        return register

    def resolve(self, data_class: type | None) -> Compiled[P, R]:
        return self._implementations.get(data_class, self)


def compiled(function: Callable[P, R]) -> Compiled[P, R]:
    """Decorate a function so that Numba compiles it on its first use.

    The machine code is cached on disk. The cache notices an edit to the function, and to any
    function or constant that it uses. A call from Python releases the GIL.

    Compiled code cannot allocate arrays: make them in Python and pass them in. It does not check
    indices. With `debug=true`, the same function runs as plain Python, which does.

    Args:
        function: A function of numbers, NumPy arrays, records and NamedTuples of these.

    Returns:
        A function that both Python and other compiled functions can call.
    """
    return Compiled(function, inline=False)


def inlined(function: Callable[P, R]) -> Compiled[P, R]:
    """Like `compiled`, for a small function of an inner loop: its body is copied into each caller.

    Args:
        function: A function of numbers, NumPy arrays, records and NamedTuples of these.

    Returns:
        A function that both Python and other compiled functions can call.
    """
    return Compiled(function, inline=True)


class _Dispatcher(CPUDispatcher):
    def __init__(self, owner: Compiled, from_python: bool) -> None:
        options = {
            "nopython": True,
            "nogil": from_python,
            "_nrt": False,
            "error_model": "numpy",
            "forceinline": owner.inline,
            "no_cpython_wrapper": not from_python,
            "no_cfunc_wrapper": True,
        }
        pipeline = compiler.Compiler if from_python else CalleeCompiler
        super().__init__(owner.py_func, targetoptions=options, pipeline_class=pipeline)
        self._owner = owner
        self._from_python = from_python
        self._cache = ContentCache(owner, options)

    def get_call_template(self, args: Any, kws: Any) -> Any:
        # Left alone, Numba compiles a callee again for each literal and each integer width.
        widened = {name: _widened(kind) for name, kind in kws.items()}
        return super().get_call_template([_widened(kind) for kind in args], widened)

    def _compile_for_args(self, *args: Any, **kws: Any) -> Any:
        with global_compiler_lock:
            try:
                return super()._compile_for_args(*args, **kws)  # type: ignore[misc]
            except CompileError:
                raise
            except Exception as error:
                raise explained(error, self.py_func, args) from None

    def compile(self, sig: Any) -> Any:
        arguments = tuple(sigutils.normalize_signature(sig)[0])
        body = self._owner.resolve(
            getattr(arguments[0], "instance_class", None) if arguments else None
        )
        if body is self._owner:
            with global_compiler_lock, noting_failure(self.py_func, arguments):
                return super().compile(arguments)
        implementation = body.dispatcher(self._from_python)
        entry_point = implementation.compile(arguments)
        if arguments not in self.overloads:
            self.add_overload(implementation.overloads[arguments])
        return entry_point


def _make_name_unique(data_class: type) -> None:
    """Calls from Python tell NamedTuples apart by name and fields, not by class."""
    if _DATA_CLASSES.setdefault(data_class.__name__, data_class) is not data_class:
        data_class.__name__ += f"_{len(_DATA_CLASSES)}"
        _make_name_unique(data_class)


def _widened(kind: types.Type) -> types.Type:
    kind = types.unliteral(kind)
    return types.int64 if isinstance(kind, types.Integer) and kind != types.uint64 else kind
