"""One clause of the contract, ready to be tried."""

from __future__ import annotations

import traceback
from collections.abc import Callable
from dataclasses import dataclass

from framework.errors import InputError


class ContractError(AssertionError):
    """A plugin breaks the contract. The message says how."""


@dataclass(frozen=True)
class Check:
    """Call it to try the clause that `title` states."""

    title: str
    attempt: Callable[[], str | None]

    def __call__(self) -> str:
        """Return a remark, which is often empty, or raise ContractError."""
        try:
            return self.attempt() or ""
        except ContractError:
            raise
        except InputError as error:
            raise ContractError(str(error)) from error
        except Exception as error:
            last = traceback.extract_tb(error.__traceback__)[-1]
            raise ContractError(
                f"{type(error).__name__}: {error} ({last.filename}, line {last.lineno})"
            ) from error

    def __str__(self) -> str:
        return self.title
