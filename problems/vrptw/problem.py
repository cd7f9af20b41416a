"""The vehicle routing problem with time windows, as the framework sees it."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, Self

import numpy as np

from framework import Evaluation, PublicFile, Score
from framework.files import Charts, Tour, digest, read_text
from framework.routing import Formulation, Routes, RoutingProblem
from problems.vrptw import catalogue
from problems.vrptw.best_known import best_score
from problems.vrptw.network import TOLERANCE
from problems.vrptw.options import VehicleRoutingOptions
from problems.vrptw.samples import sample_networks
from problems.vrptw.solutions import parse_sol, write_schedule, write_sol


class VehicleRouting(RoutingProblem):
    """Vehicle routing with time windows: one depot, identical vehicles, least distance."""

    name = "vrptw"
    default_instance = "mixed-1"
    identical_routes = True
    Options = VehicleRoutingOptions
    options: VehicleRoutingOptions

    def __init__(self, entry: catalogue.Entry, options: VehicleRoutingOptions) -> None:
        network = entry.network
        if options.convention != "dimacs":
            network = replace(network, rounding="none", scale=1.0)
        vehicles = [str(vehicle + 1) for vehicle in range(network.fleet)]
        super().__init__(entry.name, options, network.numbers, vehicles)
        self.network = network
        self._group, self._published = entry.group, entry.published
        if options.convention == "sintef":
            self.fixed_cost = 10.0 ** math.ceil(math.log10(network.distance_bound + 2))

    @classmethod
    def load(cls, instance: str, options: Any, data_dir: Path | None = None) -> Self:
        return cls(catalogue.load_entry(instance, options, data_dir), options)

    @classmethod
    def instance_sets(cls) -> Mapping[str, Sequence[str]]:
        return catalogue.instance_sets()

    @classmethod
    def public_files(cls) -> Sequence[PublicFile]:
        return list(catalogue.public_files().values())

    @classmethod
    def samples(cls) -> Mapping[str, Self]:
        return {
            name: cls(catalogue.Entry(name, network), VehicleRoutingOptions(convention))
            for name, (network, convention) in sample_networks().items()
        }

    def fingerprint(self) -> str:
        return digest(self.name, self.network.digest(), bool(self.fixed_cost))

    def best_known(self) -> Score | None:
        return best_score(self._published, self.convention) if self._published else None

    @property
    def convention(self) -> str:
        """The chosen convention, unless the file states its own distances or rounding."""
        network, chosen = self.network, self.options.convention
        if network.matrix is not None:
            return chosen if self.fixed_cost else "explicit"
        if chosen != "dimacs" or (network.rounding, network.scale) == ("down", 10):
            return chosen
        return "exact" if network.rounding == "none" else "rounded"

    @property
    def group(self) -> str:
        return self._group

    @property
    def windows(self) -> np.ndarray:
        return self.network.windows[1:]

    @property
    def demand(self) -> np.ndarray:
        return self.network.demand[1:]

    def build_data(self) -> Any:
        from problems.vrptw.kernel import kernel_data

        network = self.network
        nodes = np.r_[1 : self.size + 1, [0] * len(self.route_ids)]
        # Row by row, so that no temporary array is as large as the result.
        travel = np.empty((len(nodes), len(nodes)))
        for row, origin in zip(travel, nodes, strict=True):
            row[:] = network.legs(origin, nodes)
        return kernel_data(
            travel=travel,
            service=network.service[1:],
            windows=self.windows,
            demand=self.demand,
            capacity=network.capacity,
            depot_window=tuple(network.windows[0].tolist()),
            fixed_cost=self.fixed_cost,
        )

    def formulation(self) -> Formulation:
        (ready, due), fleet = self.network.windows[0], len(self.route_ids)
        return Formulation(
            departure=np.full(fleet, ready),
            latest_return=np.full(fleet, due),
            duration_weight=np.zeros(fleet),
            capacity=self.network.capacity,
            travel_weight=1.0,
        )

    def tours(self, solution: Routes) -> dict[str, Tour]:
        """The times of each vehicle in use, by its id."""
        routes = zip(self.route_ids, solution, strict=False)
        return {vehicle: self.network.tour(route) for vehicle, route in routes if len(route)}

    def evaluate(self, solution: Routes) -> Evaluation:
        unserved, faults = self.coverage(solution)
        if faults:
            return Evaluation(Score(math.inf, unserved), violations=faults)
        tours = self.tours(solution)
        distance = self._distance(tours)
        return Evaluation(
            Score(distance, unserved, len(tours) if self.fixed_cost else 0),
            {"distance": distance, "vehicles": len(tours)},
            [fault for vehicle, tour in tours.items() for fault in self._violations(vehicle, tour)],
        )

    def to_fields(self, solution: Routes) -> dict[str, Any]:
        """The vehicles in use are numbered from 1, as in every other file of the run."""
        return super().to_fields([route for route in solution if len(route)])

    def read_solution(self, path: Path) -> Routes:
        """Read a result.json or a VRPLIB solution, told apart by content."""
        text = read_text(path)
        if text.lstrip().startswith("{"):
            return super().read_solution(path)
        routes = parse_sol(text, str(path), self.network)
        return self.from_fields({"routes": dict(enumerate(routes))})

    def write_files(self, solution: Routes, folder: Path) -> None:
        tours = self.tours(solution)
        write_schedule(folder / "schedule.csv", self.network, tours)
        write_sol(folder / "solution.sol", self.network, tours, self._distance(tours))

    def write_plots(self, solution: Routes, folder: Path) -> None:
        tours, points = self.tours(solution), self.network.points
        outcome = f"{len(tours)} vehicles, distance {self._distance(tours):.8g} ({self.convention})"
        Charts(
            title=f"{Path(self.instance).name}: {outcome}",
            task_ids=self.task_ids,
            tours={f"vehicle {vehicle}": tour for vehicle, tour in tours.items()},
            points=None if points is None else points[1:],
            homes=None if points is None else points[[0] * len(tours)],
        ).write(folder)

    def _distance(self, tours: Mapping[str, Tour]) -> float:
        distance = math.fsum(tour.travel for tour in tours.values())
        if self.network.matrix is not None or self.network.rounding == "none":
            return distance
        # A sum of tenths has float noise, and 1637.7 should read as 1637.7.
        return round(distance * self.network.scale) / self.network.scale

    def _violations(self, vehicle: str, tour: Tour) -> Iterator[str]:
        capacity, closes = self.network.capacity, self.network.windows[0, 1]
        if (load := sum(self.demand[stop.task] for stop in tour.stops)) > capacity + TOLERANCE:
            yield f"vehicle {vehicle} carries {load:g}, above the capacity of {capacity:g}"
        for stop in tour.stops:
            if stop.start > (due := self.windows[stop.task, 1]) + TOLERANCE:
                yield f"customer {self.task_ids[stop.task]} starts at {stop.start:g}, after {due:g}"
        if tour.back > closes + TOLERANCE:
            yield f"vehicle {vehicle} is back at {tour.back:g}, after {closes:g}"
