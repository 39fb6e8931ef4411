#!/usr/bin/python3
"""Print the `structure:` model file for a solver-checking problem written as JSON.

    peer_to_yaml.py PROBLEM.json > problem.yaml

tests/peer/README.md describes the problem format.
"""
import argparse
import json
import re
import sys
from itertools import groupby
from typing import Any, Iterator

Json = dict[str, Any]

DIRECTIONS = {"ux": "x", "uy": "y", "rz": "rotation"}
LAW_KEYS = {
    "elastic": {"E": "stiffness"},
    "bilinear": {"E": "stiffness", "fy": "strength", "b": "hardening"},
    "trilinear": {"k1": "stiffness", "f1": "cracking_strength", "k2": "cracked_stiffness",
                  "f2": "yield_strength", "k3": "yielded_stiffness"},
    "concrete": {"fc": "strength", "e0": "peak_strain", "fu": "residual_strength",
                 "eu": "ultimate_strain"},
}
BEAM_KEYS = {"E": "modulus", "A": "area", "I": "second_moment", "G": "shear_modulus",
             "As": "shear_area", "pdelta": "p_delta"}
LOAD_KEYS = {"fx": "fx", "fy": "fy", "mz": "moment"}
PAIRS_PER_LINE = 6


def flow(value: Any) -> str:
    """A value as YAML on one line."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{flow(key)}: {flow(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(flow, value)) + "]"
    if isinstance(value, str) and re.fullmatch(r"[A-Za-z_]\w*", value) and value.lower() != "null":
        return value
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e15:
        return str(int(value))
    return json.dumps(value, ensure_ascii=False)


def renamed(given: Json, names: dict[str, str], other_keys: tuple[str, ...]) -> Json:
    unknown = given.keys() - names.keys() - set(other_keys)
    if unknown:
        raise ValueError(f"unknown keys {sorted(unknown)} in {given}")
    return {new: given[old] for old, new in names.items() if old in given}


def law_keys(law: Json) -> Json:
    if law["type"] == "bilinear" and not 0 <= law.get("b", 0) < 1:
        # A slider beside a spring, which is the same law with any second slope.
        law = {"type": "trilinear", "k1": law["E"], "f1": law["fy"], "k2": law["E"],
               "f2": law["fy"], "k3": law["b"] * law["E"]}
    return {"type": law["type"], **renamed(law, LAW_KEYS[law["type"]], ("type",))}


def properties(element: Json) -> Json:
    """An element's keys in a model file, apart from its nodes."""
    kind = element["type"]
    common = ("id", "type", "nodes")
    if kind == "truss":
        return {"type": kind, **renamed(element, {"material": "law", "A": "area"}, common)}
    if kind == "spring":
        return {"type": kind, "direction": DIRECTIONS[element["dof"]], "law": element["material"]}
    if kind == "beam":
        if not (element.get("G") and element.get("As")):  # shear deformation needs both
            element = {key: value for key, value in element.items() if key not in ("G", "As")}
        return {"type": kind, **renamed(element, BEAM_KEYS, common)}
    if kind == "friction":
        return {"type": "joint", "normal": "y", "normal_law": {"stiffness": element["kn"]},
                "tangent_law": {"type": "friction", "stiffness": element["kt"],
                                "friction": element["mu"]}}
    raise ValueError(f"unknown element type {kind!r}")


def grouped(elements: list[Json]) -> dict[str, list[Json]]:
    """Elements that differ only in their nodes, under the name of the first."""
    groups: dict[str, list[Json]] = {}
    for element in elements:
        groups.setdefault(repr(properties(element)), []).append(element)
    return {f"{group[0]['type']}_{group[0]['id']}": group for group in groups.values()}


def element_lines(groups: dict[str, list[Json]]) -> Iterator[str]:
    for name, group in groups.items():
        if len(group) == 1:
            yield f"    {flow(name)}: {flow({**properties(group[0]), 'nodes': group[0]['nodes']})}"
            continue
        yield f"    {flow(name)}:"
        for key, value in properties(group[0]).items():
            yield f"      {key}: {flow(value)}"
        yield "      nodes: ["
        pairs = ["[" + ",".join(map(flow, element["nodes"])) + "]" for element in group]
        for start in range(0, len(pairs), PAIRS_PER_LINE):
            last = start + PAIRS_PER_LINE >= len(pairs)
            yield "        " + ",".join(pairs[start:start + PAIRS_PER_LINE]) + "],"[not last]


def by_nodes(entries: list[tuple[Any, Json]]) -> Iterator[Json]:
    """Neighbouring entries that are alike, merged into one with a list of nodes."""
    for shared, run in groupby(entries, key=lambda entry: entry[1]):
        nodes = [node for node, _ in run]
        distinct = len(set(nodes)) == len(nodes)
        for some in [nodes] if distinct else [[node] for node in nodes]:
            yield {"nodes": some, **shared}


def directions(entry: Json) -> Json:
    return {"directions": [DIRECTIONS[dof] for dof in entry["dofs"]]}


def stage_lines(stage: Json, any_node: Any) -> Iterator[str]:
    control = stage["control"]
    yield f"    - control: {flow(control['type'])}"
    if control["type"] == "displacement":
        yield f"      node: {flow(control['node'])}"
        yield f"      direction: {DIRECTIONS[control['dof']]}"
    yield "      loads:"
    loads = [(load["node"], renamed(load, LOAD_KEYS, ("node",)) or {"fx": 0})
             for load in stage["loads"] or [{"node": any_node}]]
    yield from (f"        - {flow(load)}" for load in by_nodes(loads))
    yield "      path:"
    for target, steps in control["path"]:
        yield f"        - {flow({'to': target, 'steps': steps})}"


def monitor_keys(monitor: Json, members: dict[Any, Json]) -> Json:
    if monitor["type"] != "force":
        return {"node": monitor["node"], monitor["type"]: DIRECTIONS[monitor["dof"]]}
    quantity = {None: "force", "N": "contact_force", "T": "shear_force"}[monitor.get("component")]
    return {**members[monitor["element"]], "quantity": quantity}


def model_lines(problem: Json) -> Iterator[str]:
    yield from ("format: 1", "structure:")
    if "name" in problem:
        yield f"  name: {flow(problem['name'])}"
    yield "  nodes:"
    yield from (f"    {flow(node)}: {flow([x, y])}" for node, x, y in problem["nodes"])
    if problem.get("materials"):
        yield "  laws:"
    for name, law in problem.get("materials", {}).items():
        yield f"    {flow(name)}: {flow(law_keys(law))}"
    yield "  elements:"
    groups = grouped(problem["elements"])
    yield from element_lines(groups)
    yield "  supports:"
    supports = [(entry["node"], directions(entry)) for entry in problem["supports"]
                if entry["dofs"]]
    yield from (f"    - {flow(support)}" for support in by_nodes(supports))
    ties = [tie for tie in problem.get("ties") or [] if tie["dofs"]]
    if ties:
        yield "  ties:"
    for tie in ties:
        yield f"    - {flow({'nodes': tie['nodes'], **directions(tie)})}"
    yield "  stages:"
    for stage in problem["stages"]:
        yield from stage_lines(stage, problem["nodes"][0][0])
    if problem.get("monitors"):
        yield "  monitors:"
    members = {element["id"]: {"element": name, "member": number}
               for name, group in groups.items() for number, element in enumerate(group, 1)}
    for monitor in problem.get("monitors", []):
        yield f"    {flow(monitor['name'])}: {flow(monitor_keys(monitor, members))}"


def model_text(problem: Json) -> str:
    return "\n".join(model_lines(problem)) + "\n"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("problem", metavar="PROBLEM.json")
    path = parser.parse_args().problem
    try:
        with open(path, "rb") as file:
            text = model_text(json.load(file))
    except OSError as error:
        print(error, file=sys.stderr)
        return 1
    except KeyError as error:
        print(f"{path}: the key or name {error} is missing or unknown", file=sys.stderr)
        return 2
    except (ValueError, TypeError, IndexError, AttributeError, RecursionError) as error:
        print(f"{path}: not a problem file: {error}", file=sys.stderr)
        return 2
    sys.stdout.buffer.write(text.encode())
    return 0


if __name__ == "__main__":
    sys.exit(main())
