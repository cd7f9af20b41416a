"""A program written against a release keeps working. Names and arguments may only be added."""

import json
from pathlib import Path

import pytest

from tests.stored import public_api

SNAPSHOTS = sorted(Path(__file__).parent.glob("*/public_api.json"))

# Programs get these from functions such as `new_plan`, and only read their fields.
MADE_BY_THE_FRAMEWORK = {f"framework.routing.{n}" for n in ("Plan", "Neighbourhood", "RoutePool")}
# Release 0.2.0 took these as **settings.
SPELLED_OUT = {
    "framework.tune": "trials budget space only fixed train holdout seeds holdout_seeds sampler "
    "pruning seed options timeout"
}


def breaks(before, now, keywords=()):
    """The reasons why a call that suited the arguments `before` could fail or differ `now`."""

    def positional(words):
        stars = [index for index, word in enumerate(words) if word.startswith("*")]
        return [word.partition("=")[0] for word in words[: min(stars, default=len(words))]]

    def defaults(words):
        return dict(word.partition("=")[::2] for word in words if not word.startswith("*"))

    def collectors(words):
        return {word.count("*") for word in words if word.startswith("*") and word != "*"}

    old, new = defaults(before), defaults(now)
    reasons = [f"{name} is gone" for name in old if name not in new]
    reasons += [f"{name} is new and required" for name in new if name not in old and not new[name]]
    reasons += [
        f"{name} has another default"
        for name in old.keys() & new.keys()
        if old[name] and old[name] != new[name]
    ]
    if positional(now)[: len(positional(before))] != positional(before):
        reasons.append("the order has changed")
    if collectors(before) - collectors(now) and not (keywords and set(keywords) <= set(new)):
        reasons.append("*arguments or **keywords are gone")
    return reasons


@pytest.mark.parametrize(
    ("before", "now", "is_break"),
    [
        ("a b=1", "a b=1 c=2 * d=3", False),
        ("a * b=1 c=2", "a c=2 b=1", False),
        ("a b", "a b=1", False),
        ("a b", "b a", True),
        ("a b=1", "a * b=1", True),
        ("a b=1", "a b=2", True),
        ("a b=1", "a b", True),
        ("a", "a * b", True),
        ("a * b=1", "a", True),
        ("a **rest", "a", True),
    ],
)
def test_the_comparison_tells_additions_from_breaks(before, now, is_break):
    assert bool(breaks(before.split(), now.split())) == is_break


@pytest.mark.parametrize("snapshot", SNAPSHOTS, ids=lambda path: path.parent.name)
def test_released_names_arguments_hooks_and_config_keys_remain(snapshot):
    released, today = json.loads(snapshot.read_text())["names"], public_api.describe()
    assert [name for name in released if name not in today] == []
    faults = {}
    for name, before in released.items():
        if before is None or name in MADE_BY_THE_FRAMEWORK:
            continue
        if name.startswith("hook "):  # An implementation takes the arguments that it wants.
            faults[name] = sorted(set(before) - set(today[name]))
        else:
            faults[name] = breaks(before, today[name] or [], SPELLED_OUT.get(name, "").split())
    assert {name: reasons for name, reasons in faults.items() if reasons} == {}


@pytest.mark.parametrize("snapshot", SNAPSHOTS, ids=lambda path: path.parent.name)
def test_a_subclass_has_no_new_method_to_define(snapshot):
    today = public_api.abstract_methods()
    for name, methods in json.loads(snapshot.read_text())["abstract"].items():
        assert set(today[name]) <= set(methods), name
