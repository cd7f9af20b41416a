"""Compiles a function that only compiled code calls to optimised IR, and no further.

Numba generates machine code for each function together with all of its callees, although a caller
links in their IR and never runs that code. Here only a function that Python calls gets any.
"""

from __future__ import annotations

from typing import Any

from llvmlite import binding, ir
from numba.core import cgutils, compiler
from numba.core.codegen import JITCodeLibrary

_IR_ONLY = "ir-only"
_ENVIRONMENT = "_ZN08NumbaEnv"


class CalleeCompiler(compiler.Compiler):
    """Numba's pipeline, into a library that can only be linked."""

    def __init__(self, typing_context: Any, target_context: Any, _: Any, *rest: Any) -> None:
        library = _CalleeLibrary(target_context.codegen(), "callee")
        super().__init__(typing_context, target_context, library, *rest)


class _CalleeLibrary(JITCodeLibrary):
    def get_pointer_to_function(self, name: str) -> int:
        self._ensure_finalized()
        return 0

    def serialize_using_object_code(self) -> tuple[str, str, bytes]:
        return self.name, _IR_ONLY, self._get_module_for_linking().as_bitcode()

    def _finalize_final_module(self) -> None:
        self._finalize_dynamic_globals()
        self._define_environments()
        self._finalized = True

    def _define_environments(self) -> None:
        """Numba keeps the Python objects that `print` needs in a variable for each function."""
        engine = self._codegen._engine
        names = [variable.name for variable in self._final_module.global_variables]
        new = [n for n in names if n.startswith(_ENVIRONMENT) and not engine.is_symbol_defined(n)]
        if new:
            module = self._codegen._create_empty_module("environments")
            for name in new:
                variable = ir.GlobalVariable(module, cgutils.voidptr_t, name)
                variable.linkage, variable.initializer = "common", cgutils.voidptr_t(None)
            engine.add_module(binding.parse_assembly(str(module)))
            engine.finalize_object()


def rebuild(target_context: Any, payload: tuple) -> Any:
    """The reverse of `CompileResult._reduce`, for either kind of library."""
    (name, kind, bitcode), *rest = payload
    if kind != _IR_ONLY:
        return compiler.CompileResult._rebuild(target_context, *payload)
    library = _CalleeLibrary(target_context.codegen(), name)
    library._final_module = library._shared_module = binding.parse_bitcode(bitcode)
    library._finalize_final_module()
    result = compiler.CompileResult._rebuild(_Loaded(target_context, library), None, *rest)
    return result._replace(target_context=target_context)


class _Loaded:
    """Stands for the target context and its code generator, to hand Numba a loaded library."""

    def __init__(self, target_context: Any, library: _CalleeLibrary) -> None:
        self.typing_context = target_context.typing_context
        self.get_executable = target_context.get_executable
        self.unserialize_library = lambda _: library
        self.codegen = lambda: self
