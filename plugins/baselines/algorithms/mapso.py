"""Multi-adaptive particle swarm optimisation."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from framework import Run, parameter
from plugins.baselines.shared.construction import Construction
from plugins.baselines.shared.recombination import copy_route, has_route
from plugins.baselines.shared.search import NeighbourhoodAlgorithm, Search
from plugins.baselines.shared.solution import Elite, Solution

# A particle's own parameters, each in [0, 1]: the weights of four pulls, and how far it moves.
INERTIA, OWN_BEST, SWARM_BEST, MEMORY, REACH = range(5)
LEAST_PARAMETER = 0.05
PARAMETER_NOISE = 0.2
SHAKEN_SHARE = 0.2


@dataclass
class Particle:
    """A position, the best one that it has held, and its self-adapting parameters."""

    position: Solution
    best: Solution
    parameters: np.ndarray
    stalled: int = 0


@dataclass(frozen=True)
class Mapso(NeighbourhoodAlgorithm):
    """Particle swarm with GRASP starts, path relinking, a memory and self-adapting parameters.

    A particle moves at random, or by path relinking toward its own best, the swarm's best or a
    solution from the adaptive memory. Local search follows each move.

    Source: Marinakis, Marinaki and Migdalas, "A Multi-Adaptive Particle Swarm Optimization for
    the Vehicle Routing Problem with Time Windows" (2019). We read its abstract.
    """

    name = "mapso"
    warm_starts = True

    particles: int = parameter(
        12, "Particles in the swarm.", low=1, high=1000, tune=(4, 50), log=True
    )
    memory: int = parameter(
        10, "Good solutions in the adaptive memory.", low=1, high=1000, tune=(2, 40)
    )
    adaptation: float = parameter(
        0.2,
        "How far a failing particle's parameters move toward those of a successful one.",
        low=0,
        high=1,
        tune=True,
    )
    patience: int = parameter(
        15, "Moves without a better position before a particle restarts.", low=1, tune=(3, 60)
    )

    def solve(self, run: Run) -> None:
        search = Search(run, self.neighbours)
        construction, memory = Construction(search), Elite(self.memory)
        swarm = [_particle(search, memory)]
        while len(swarm) < self.particles and not run.exhausted():
            construction.build(run.rng.random())
            swarm.append(_particle(search, memory))
        while run.next_iteration():
            for index, particle in enumerate(swarm):
                if run.exhausted():
                    return
                if particle.stalled < self.patience:
                    move_particle(search, particle, memory)
                else:
                    construction.build(run.rng.random())
                    swarm[index] = _particle(search, memory)
            self.adapt(swarm, run.rng)

    def adapt(self, swarm: list[Particle], rng: np.random.Generator) -> None:
        """Move the parameters of particles that did not improve toward the best one that did."""
        successful = [particle for particle in swarm if not particle.stalled]
        model = min(successful or swarm, key=lambda particle: particle.best).parameters
        for particle in swarm:
            if particle.stalled:
                target = model + rng.normal(0, PARAMETER_NOISE, len(model))
                parameters = particle.parameters + self.adaptation * (target - particle.parameters)
                particle.parameters = np.clip(parameters, LEAST_PARAMETER, 1)


def _particle(search: Search, memory: Elite) -> Particle:
    position = search.improve()
    memory.add(position)
    return Particle(position, position, search.rng.uniform(LEAST_PARAMETER, 1, REACH + 1))


def move_particle(search: Search, particle: Particle, memory: Elite) -> None:
    """Move a particle along its strongest pull, then to a local optimum."""
    rng, reach = search.rng, particle.parameters[REACH]
    guides = {
        OWN_BEST: particle.best,
        SWARM_BEST: memory[0],
        MEMORY: memory[rng.integers(len(memory))],
    }
    pulls = particle.parameters[:REACH] * rng.random(REACH)
    pulls[[pull for pull, guide in guides.items() if guide == particle.position]] = 0
    since = search.load(particle.position)
    if (strongest := int(np.argmax(pulls))) == INERTIA:
        search.shake(math.ceil(reach * SHAKEN_SHARE * search.problem.size))
    else:
        relink(search, guides[strongest], reach)
    particle.position = search.improve(since)
    memory.add(particle.position)
    particle.stalled += 1
    if particle.position < particle.best:
        particle.best, particle.stalled = particle.position, 0


def relink(search: Search, guide: Solution, reach: float) -> None:
    """Walk part of the path from the plan to the guide; each step takes over one of its routes."""
    routes = search.routes_around(guide)
    missing = [route for route in routes if not has_route(search.plan, guide.route(route), route)]
    for route in missing[: max(1, int(reach * search.rng.random() * len(missing)))]:
        copy_route(search.data, search.plan, guide.route(route), route)
    search.complete()
