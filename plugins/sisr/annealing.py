"""The main loop: ruin and recreate under simulated annealing."""

from __future__ import annotations

import math

from framework.jit import Record, compiled, inlined, next_iteration, spend, uniform
from framework.routing import (
    MIN_GAIN,
    UNSERVED,
    Data,
    Plan,
    RoutePool,
    absence_cost,
    commit,
    copy_changes,
    cost_change,
    drop_unprofitable,
    insertion_gain,
    remember_route,
    rollback,
    shortfall,
    total_cost,
)
from plugins.sisr.leg_filter import refresh_routes
from plugins.sisr.recreate import insert_with_blinks, open_route, sort_unserved
from plugins.sisr.ruin import ruin
from plugins.sisr.workspace import Workspace

# Some prizes pay only together. So now and then a task may cost more than its own prize, and in
# some of those iterations a route is opened at a loss.
_INFLATION_RATE, _MOST_INFLATION, _OPEN_ROUTE_RATE = 0.3, 3.0, 0.2


@compiled
def anneal(
    data: Data,
    plan: Plan,
    saved: Plan,
    best: Plan,
    work: Workspace,
    pool: RoutePool,
    control: Record,
) -> None:
    """Search at one temperature for as long as the control allows."""
    settings = work.settings
    cost, least = total_cost(plan), total_cost(best)
    while next_iteration(control) and spend(control):
        # Drawn first, so that a hopeless candidate can be dropped half-built.
        threshold = -settings.temperature * math.log(1 - uniform(control))
        ruin(data, plan, work, control)
        accepted = _recreate(data, plan, saved, work, control, threshold)
        change = cost_change(plan, saved) if accepted else 0.0
        keep_or_undo(data, plan, saved, work, accepted)
        cost += change
        missing = shortfall(plan) - shortfall(best)
        if missing > 0:
            settings.incomplete += 1
        if abs(change) > MIN_GAIN and shortfall(plan) == 0 and cost < settings.pool_below:
            for route in range(len(plan.routes)):
                remember_route(pool, plan, route, cost)
        if missing < 0 or (missing == 0 and cost < least - MIN_GAIN):
            copy_changes(plan, best, settings.best_at)
            least, settings.best_at = cost, plan.state.clock


@compiled
def keep_or_undo(data: Data, plan: Plan, saved: Plan, work: Workspace, accepted: bool) -> None:
    """End an iteration."""
    touched = plan.touched[: plan.state.touched]
    if accepted:
        commit(plan, saved)
    else:
        rollback(plan, saved)
    refresh_routes(plan, work.leg_filter, touched)


@inlined
def _recreate(
    data: Data, plan: Plan, saved: Plan, work: Workspace, control: Record, threshold: float
) -> bool:
    """Insert the removed tasks, and say whether the plan is worse by less than the threshold.

    A unit of shortfall costs the penalty, and a route in use costs the fee.
    """
    count, penalty = sort_unserved(plan, saved, work, control), work.settings.penalty
    # What is left to spend, if all the pending tasks will be served.
    allowance = threshold - _worsening(plan, saved, work.settings)
    for index in range(count):
        allowance += absence_cost(plan, work.pending[index].task, penalty)
    inflation = 1.0
    if saved.state.skipped and uniform(control) < _INFLATION_RATE:
        inflation += _MOST_INFLATION * uniform(control)
        if uniform(control) < _OPEN_ROUTE_RATE:
            allowance -= open_route(data, plan, work, control)
    for index in range(count):
        task = work.pending[index].task
        if plan.visits[task].route == UNSERVED:
            cutoff = min(allowance, inflation * insertion_gain(plan, task, penalty))
            cost = insert_with_blinks(data, plan, work, control, task, cutoff)
            served = plan.visits[task].route != UNSERVED
            allowance -= cost if served else absence_cost(plan, task, penalty)
        if allowance <= 0:
            return False
    if inflation > 1:
        drop_unprofitable(data, plan)
    return _worsening(plan, saved, work.settings) < threshold


@compiled
def _worsening(plan: Plan, saved: Plan, settings: Record) -> float:
    change = cost_change(plan, saved) + settings.penalty * (shortfall(plan) - shortfall(saved))
    for index in range(plan.state.touched):
        route = plan.touched[index]
        opened = int(plan.routes[route].size > 0) - int(saved.routes[route].size > 0)
        change += settings.fee * opened
    return change
