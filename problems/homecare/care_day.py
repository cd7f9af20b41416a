"""The data of one instance: patients, the services that they need, and caregivers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from framework.files import digest

OFFICE = 0


class Visit(NamedTuple):
    """One service for one patient, which is one task.

    Attributes:
        patient: The patient's id.
        service: The service's id.
        site: The patient's row in the distances.
        duration: How long the service takes.
        opens: The earliest start.
        closes: The latest start without tardiness.
    """

    patient: str
    service: str
    site: int
    duration: float
    opens: float
    closes: float

    @property
    def id(self) -> str:
        """Its name in solutions."""
        return f"{self.patient}/{self.service}"


class Pair(NamedTuple):
    """Visit `second` starts `least` to `most` after visit `first`, by another caregiver."""

    first: int
    second: int
    least: float
    most: float


@dataclass(frozen=True, eq=False)
class CareDay:
    """A day of home care.

    Attributes:
        visits: The tasks, patient by patient.
        pairs: The two visits of each patient who needs two.
        caregivers: The caregivers' ids.
        able: Whether each visit may be made by each caregiver.
        distances: The distance, which is also the time, from each site to each site. Site 0 is
            the office, and the patients follow in their order.
        points: Where each site is on the map, if that is known.
    """

    visits: Sequence[Visit]
    pairs: Sequence[Pair]
    caregivers: Sequence[str]
    able: np.ndarray
    distances: np.ndarray
    points: np.ndarray | None = None

    def digest(self) -> str:
        """A hash of all that decides which solutions are valid and what they cost."""
        names = [visit.id for visit in self.visits], list(self.caregivers)
        numbers = np.array([visit[2:] for visit in self.visits], dtype=float)
        pairs = np.array(self.pairs, dtype=float)
        return digest(names, numbers, pairs, self.able, self.distances)
