"""The search parameters of OR-Tools. docs/outside.md says how they were chosen."""

from __future__ import annotations

from typing import Any

from ortools.constraint_solver import pywrapcp, routing_enums_pb2

from framework import Run

_NO_TIME_LIMIT = 1e9
"""Without any limit, OR-Tools prints a warning. Our callback keeps the other budgets."""


def search_parameters(search: str, has_time_costs: bool, run: Run) -> Any:
    """The parameters for a search that starts now and uses the rest of the run's budget."""
    parameters = pywrapcp.DefaultRoutingSearchParameters()
    strategies = routing_enums_pb2.FirstSolutionStrategy
    # Only the first of these two looks at lateness and waiting.
    parameters.first_solution_strategy = (
        strategies.LOCAL_CHEAPEST_COST_INSERTION
        if has_time_costs
        else strategies.PARALLEL_CHEAPEST_INSERTION
    )
    if search == "auto":
        search = "tabu_search" if has_time_costs else "ils"
    if search == "ils":
        _use_string_removals(parameters)
    else:
        metaheuristics = routing_enums_pb2.LocalSearchMetaheuristic
        parameters.local_search_metaheuristic = getattr(metaheuristics, search.upper())
    seconds = (run.budget.seconds or _NO_TIME_LIMIT) - run.elapsed
    parameters.time_limit.FromMicroseconds(max(1, round(seconds * 1e6)))
    # The annealing of the iterated local search cools by this limit too.
    if counts := [count for count in (run.budget.iterations, run.budget.evaluations) if count]:
        parameters.solution_limit = min(counts)
    return parameters


def _use_string_removals(parameters: Any) -> None:
    """Ruin and recreate with the values of Christiaens and Vanden Berghe, under annealing."""
    parameters.use_iterated_local_search = True
    search = parameters.iterated_local_search_parameters
    ruin = search.ruin_recreate_parameters.ruin_strategies.add().sisr
    ruin.max_removed_sequence_size = 10
    ruin.avg_num_removed_visits = 10
    ruin.bypass_factor = 0.01
    search.improve_perturbed_solution = False
    search.reference_solution_acceptance_strategy.simulated_annealing.automatic_temperatures = True
