"""The main loop: ruin and recreate under simulated annealing."""

from __future__ import annotations

import math

from framework.jit import Record, compiled, inlined, next_iteration, spend, uniform
from framework.routing import (
    MIN_GAIN,
    Data,
    Plan,
    RoutePool,
    commit,
    copy_plan,
    cost_change,
    remember_route,
    rollback,
    total_cost,
)
from plugins.sisr.leg_filter import refresh_routes
from plugins.sisr.recreate import insert_with_blinks, sort_unserved
from plugins.sisr.ruin import ruin
from plugins.sisr.workspace import Workspace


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
        commit_or_rollback(plan, saved, work, accepted)
        cost += change
        if plan.state.unserved > best.state.unserved:
            settings.incomplete += 1
        if abs(change) > MIN_GAIN and plan.state.unserved == 0 and cost < settings.pool_below:
            for route in range(len(plan.routes)):
                remember_route(pool, plan, route, cost)
        missing = plan.state.unserved - best.state.unserved
        if missing < 0 or (missing == 0 and cost < least - MIN_GAIN):
            copy_plan(plan, best)
            least = cost


@compiled
def commit_or_rollback(plan: Plan, saved: Plan, work: Workspace, accepted: bool) -> None:
    """Keep or undo an iteration's changes."""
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

    An unserved task costs the penalty, and a route in use costs the fee.
    """
    settings = work.settings
    count = sort_unserved(plan, work, control, saved.state.unserved)
    allowance = threshold - cost_change(plan, saved)
    allowance += settings.penalty * (saved.state.unserved - (plan.state.unserved - count))
    for index in range(plan.state.touched):
        route = plan.touched[index]
        opened = int(plan.routes[route].size > 0) - int(saved.routes[route].size > 0)
        allowance -= settings.fee * opened
    for index in range(count):
        task = work.pending[index].task
        allowance -= insert_with_blinks(
            data, plan, work, control, task, min(allowance, settings.penalty)
        )
        if allowance <= 0:
            return False
    return allowance > 0
