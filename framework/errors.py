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
        by_folded = {candidate.casefold(): candidate for candidate in valid}
        nearest = difflib.get_close_matches(name.casefold(), by_folded, n=3)
        if nearest:
            hint = "Did you mean " + " or ".join(by_folded[near] for near in nearest) + "?"
        else:
            shown = list(by_folded.values())
            more = ", ..." if len(shown) > 25 else "."
            hint = "Choose from: " + ", ".join(shown[:25]) + more if shown else "There are none."
        return cls(f"Unknown {kind} '{name}'. {hint}")


class RunError(RuntimeError):
    """An algorithm raised, or its solution did not pass the check (exit status 1)."""


def require_format_version(source: object, found: object, known: int) -> None:
    """Refuse stored data that another release wrote in a format that this one does not know."""
    if str(found) != str(known):
        raise InputError(
            f"{source} has format version {found}, and this routebench reads {known}. "
            "Upgrade routebench."
        )
