"""What the paper claims, by the preset that tests it. Margins are in points of RPI."""

from __future__ import annotations

from benchmarks.paper.verdicts import Beats, Claim, Places, Wins

_OMEGAS = [f"omega_{percent}" for percent in range(10, 100, 10)]
_LOW, _MODERATE, _HIGH = _OMEGAS[:3], _OMEGAS[3:6], _OMEGAS[6:]

PUBLISHED_RPI = {
    "paper_phases": {"hfoa": 0.66, "hfoa_ss": 1.89, "hfoa_vs": 3.71},
    "paper_fssp": {"hfoa": 0.57, "ma": 1.63, "ga": 3.81, "grasp": 8.51, "rtr": 11.21},
}


def _by_published_rpi(preset: str, text: str, winner: str, loser: str) -> Beats:
    rpi = PUBLISHED_RPI[preset]
    return Beats(text, [winner], [loser], rpi[loser] - rpi[winner])


CLAIMS: dict[str, list[Claim]] = {
    "paper_init": [
        Beats("An NIH start beats a random one", ["n_hfoa"], ["r_hfoa"], 4.76),
        Beats("The hybrid start beats NIH", ["hfoa"], ["n_hfoa"], 3.51),
    ],
    "paper_omega": [
        Beats("A moderate ω₁ (0.4 to 0.6) beats a low one", _MODERATE, _LOW),
        Beats("A moderate ω₁ beats a high one", _MODERATE, _HIGH),
    ],
    "paper_strategies": [
        Beats("Alone, T-sp beats T-re", ["t_sp"], ["t_re"], 15.06),
        Beats("Alone, T-re beats W-sp", ["t_re"], ["w_sp"], 23.53),
    ],
    "paper_phases": [
        _by_published_rpi("paper_phases", "Both searches beat smell alone", "hfoa", "hfoa_ss"),
        _by_published_rpi("paper_phases", "Smell alone beats vision alone", "hfoa_ss", "hfoa_vs"),
    ],
    "paper_postopt": [
        Beats("2-Opt with Or-Opt beats neither", ["hfoa"], ["no_postopt"], 3.56),
        Beats("Or-Opt alone beats 2-Opt alone", ["or_opt_only"], ["two_opt_only"]),
    ],
    "paper_fssp": [
        _by_published_rpi("paper_fssp", "HFOA beats MA", "hfoa", "ma"),
        _by_published_rpi("paper_fssp", "MA beats GA", "ma", "ga"),
        _by_published_rpi("paper_fssp", "GA beats GRASP", "ga", "grasp"),
        _by_published_rpi("paper_fssp", "GRASP beats RTR", "grasp", "rtr"),
        Wins("HFOA is best on 18 of 20", "hfoa", 18 / 20),
    ],
    "paper_solomon": [
        Places("HFOA is second of seven", "hfoa", 2),
        Places("HFOA's run time is competitive", "hfoa", 4, by_primal_integral=True),
    ],
}

# Our own questions. In each, the first algorithm has the mechanism and the second lacks it.
CONTROLS: dict[str, list[Beats]] = {
    "swarm": [
        Beats("The pull and the neighbour's guidance", ["hfoa"], ["hfoa_no_pull"]),
        Beats("Those two, and gathering at the best fly", ["hfoa"], ["hfoa_independent_flies"]),
        Beats("100 flies in place of one", ["hfoa"], ["hfoa_one_fly"]),
        Beats("Our extension, with its restarts", ["hfoa_ils"], ["hfoa"]),
        Beats("Three flies in place of one, with restarts", ["hfoa_ils"], ["hfoa_ils_one_fly"]),
    ],
    "controls": [
        Beats("Many flies", ["foa"], ["foa_one_fly"]),
        Beats("Crossover", ["ga"], ["ga_no_crossover"]),
        Beats("Crossover, in place of more mutation", ["ga_bcrc"], ["ga_bcrc_no_crossover"]),
        Beats("Crossover", ["ma"], ["ma_no_crossover"]),
        Beats("Set partitioning", ["cgh"], ["cgh_no_partitioning"]),
        Beats("Pheromone", ["aco_ts"], ["aco_ts_no_pheromone"]),
        Beats("The pull toward other solutions", ["mapso"], ["mapso_no_pull"]),
        Beats("Many harmonies in the memory", ["ahsa"], ["ahsa_one_harmony"]),
        Beats("Many solutions in the memory", ["ts"], ["ts_one_solution"]),
        Beats("Pulling only the exchanged keys", ["hfoa"], ["hfoa_pull_all"]),
        Beats("Post-optimising only near pairs", ["hfoa"], ["hfoa_all_pairs"]),
        Beats("Gathering only every tenth iteration", ["hfoa"], ["hfoa_always_gather"]),
        Beats("Moving only a few keys", ["foa"], ["foa_all_keys"]),
    ],
}
