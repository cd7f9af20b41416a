"""One check of the contract."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from framework.errors import CompileError, InputError
from framework.source_lines import line_that_raised


class ContractError(AssertionError):
    """A plugin breaks the contract. The message says how."""


@dataclass(frozen=True)
class Check:
    """One check of a plugin. Call it to run it.

    Attributes:
        title: What it checks, such as "my_search keeps the budget on fssp".
        attempt: The function that does the work, and may return a remark.
    """

    title: str
    attempt: Callable[[], str | None]

    def __call__(self) -> str:
        """Run the check.

        Returns:
            A remark, such as the samples that were declined. It is often empty.

        Raises:
            ContractError: The plugin fails the check.
        """
        try:
            return self.attempt() or ""
        except ContractError:
            raise
        except (InputError, CompileError) as error:
            raise ContractError(str(error)) from error
        except Exception as error:
            line = line_that_raised(error)
            raise ContractError(f"{type(error).__name__}: {error} ({line})") from error

    def __str__(self) -> str:
        return self.title
