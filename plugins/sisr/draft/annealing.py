"""The main loop on a draft, and the way between drafts and plans."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np

from framework.jit import Record, compiled, inlined, next_iteration, spend, uniform
from framework.routing import MIN_GAIN, Data, Plan, RoutePool, remember_route, set_route
from plugins.sisr.draft.network import Network
from plugins.sisr.draft.recreate import insert_with_blinks
from plugins.sisr.draft.routes import Draft, Saved, append, cut, keep, list_tail, overload, undo
from plugins.sisr.draft.ruin import ruin
from plugins.sisr.recreate import sort_unserved
from plugins.sisr.workspace import Workspace


class FairCopy(NamedTuple):
    """A plan that a draft is written to, and the draft's `clock`, `cost` and `unserved` then."""

    data: Data
    plan: Plan
    written: Record


@compiled
def anneal(
    network: Network,
    draft: Draft,
    saved: Saved,
    best: FairCopy,
    pooled: FairCopy,
    work: Workspace,
    pool: RoutePool,
    control: Record,
) -> None:
    """Search at one temperature for as long as the control allows."""
    settings, state, least = work.settings, draft.state, best.written
    while next_iteration(control) and spend(control):
        # Drawn first, so that a hopeless candidate can be dropped half-built.
        threshold = -settings.temperature * math.log(1 - uniform(control))
        ruin(network, draft, work, control)
        before = state.cost
        accepted = _recreate(network, draft, saved, work, control, threshold)
        keep_or_undo(network, draft, saved, work, accepted)
        settings.incomplete += int(state.unserved > least.unserved)
        settings.overloaded += state.overloaded
        if state.overloaded:
            continue
        has_changed = abs(state.cost - before) > MIN_GAIN
        if has_changed and state.unserved == 0 and state.cost < settings.pool_below:
            _remember(draft, pooled, pool)
        if (state.unserved, state.cost) < (least.unserved, least.cost - MIN_GAIN):
            write(draft, best)


@inlined
def keep_or_undo(
    network: Network, draft: Draft, saved: Saved, work: Workspace, accepted: bool
) -> None:
    """End an iteration."""
    if accepted and not draft.state.is_late:
        keep(network, draft, saved)
    else:
        undo(network, draft, saved)


@inlined
def _recreate(
    network: Network, draft: Draft, saved: Saved, work: Workspace, control: Record, threshold: float
) -> bool:
    """Insert the removed tasks, and say whether the draft is worse by less than the threshold."""
    settings = work.settings
    count = sort_unserved(draft, saved, work, control)
    # What is left to spend, if all the pending tasks will be served.
    allowance = threshold + settings.penalty * (count + saved.state.unserved - draft.state.unserved)
    for index in range(draft.state.touched):
        new, old = draft.routes[draft.touched[index]], saved.routes[draft.touched[index]]
        opened = int(new.size > 0) - int(old.size > 0)
        allowance -= new.length - old.length + (settings.fee + network.fixed_cost) * opened
        allowance -= settings.overload_price * (overload(network, new) - overload(network, old))
    for index in range(count):
        if allowance <= 0:
            return False
        cutoff = min(allowance, settings.penalty)
        allowance -= insert_with_blinks(
            network, draft, work, control, work.pending[index].task, cutoff
        )
    return allowance > 0


@compiled
def _remember(draft: Draft, pooled: FairCopy, pool: RoutePool) -> None:
    write(draft, pooled)
    for route in range(draft.state.used_below):
        remember_route(pool, pooled.plan, route, draft.state.cost)


@compiled
def write(draft: Draft, copy: FairCopy) -> None:
    """Bring a plan up to date. It leaves out the tasks that overload a route."""
    state, written = draft.state, copy.written
    has_history = state.clock - written.clock <= len(draft.history)
    for step in range(state.clock - written.clock if has_history else len(draft.routes)):
        tick = written.clock + step
        route = draft.history[tick & (len(draft.history) - 1)] if has_history else step
        changed_at = draft.routes[route].changed_at
        # A route that changed several times is written at its last change.
        if changed_at > written.clock and (changed_at == tick + 1 or not has_history):
            size = list_tail(draft, len(draft.unserved) + route, 0)
            set_route(copy.data, copy.plan, route, draft.buffer[:size])
    written.clock, written.cost, written.unserved = state.clock, state.cost, state.unserved


@compiled
def adopt(network: Network, draft: Draft, saved: Saved, visits: Any, routes: np.ndarray) -> None:
    """Take some routes from the visits of a plan or a draft, less the tasks already served."""
    tasks = len(draft.unserved)
    for route in routes:
        cut(network, draft, tasks + route, draft.routes[route].size)
    for route in routes:
        size, task = 0, visits[tasks + route].next
        while task < tasks:
            draft.buffer[size], size, task = task, size + 1, visits[task].next
        append(network, draft, route, draft.buffer[:size], np.inf)
    keep(network, draft, saved)
