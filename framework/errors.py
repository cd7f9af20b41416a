"""The two ways that a command ends badly, and the messages that many places share."""

from __future__ import annotations

import difflib
from collections.abc import Iterable


class InputError(ValueError):
    """A file or an option is wrong. The message names it and the cause (exit status 2)."""

    @classmethod
    def unknown(cls, kind: str, name: str, valid: Iterable[str]) -> InputError:
        """Make the error for a mistyped name.

        Args:
            kind: What the name stands for, such as `algorithm`.
            name: What the user wrote.
            valid: The names that exist.

        Returns:
            An error whose message suggests the nearest valid names.
        """
        return cls(f"Unknown {kind} '{name}'. {nearest_names(name, valid)}")


class RunError(RuntimeError):
    """An algorithm raised, or its solution did not pass the check (exit status 1)."""


class CompileError(RunError):
    """A function does not compile. The message has the file and the line."""


def nearest_names(name: str, valid: Iterable[str], list_all: bool = True) -> str:
    """A sentence with the valid names nearest to a mistyped one or, failing that, all of them."""
    by_folded = {candidate.casefold(): candidate for candidate in valid}
    if nearest := difflib.get_close_matches(name.casefold(), by_folded, n=3):
        return "Did you mean " + " or ".join(by_folded[near] for near in nearest) + "?"
    if not list_all:
        return ""
    shown = list(by_folded.values())
    if not shown:
        return "There are none."
    return "Choose from: " + ", ".join(shown[:25]) + (", ..." if len(shown) > 25 else ".")


def require_format_version(source: object, found: object, known: int) -> None:
    """Refuse stored data that another release wrote in a format that this one does not know."""
    if str(found) != str(known):
        raise InputError(
            f"{source} has format version {found}, and this routebench reads {known}. "
            "Upgrade routebench."
        )
