"""Lists the public names of the built program, by the place where a user meets them.

To record a release: python3 tests/released/interface.py > tests/released/interface_VERSION.yaml
"""
import csv
import inspect
import json
import re
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

import h5py
import yaml

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
STORED = HERE / "format_1"


def options(program):
    commands = re.findall(r"^  (\w+) ", program("--help").stdout.split("Subcommands:")[1], re.M)
    for command in commands:
        for names in re.findall(r"^  (-\S+)", program(command, "--help").stdout, re.M):
            for name in names.split(","):
                yield f"bracewall {command}", name


def json_keys(value, place):
    if isinstance(value, list):
        for item in value:
            yield from json_keys(item, place)
    elif isinstance(value, dict):
        for key, inner in value.items():
            yield place, key
            # These repeat one shape under many names.
            is_repeated = place.endswith((" properties", "tables", " gauges", " sides"))
            yield from json_keys(inner, f"{place} {'*' if is_repeated else key}")


def printed_keys(program):
    calls = {"run": ["run", STORED / "wall.yaml"],
             "check": ["check", STORED / "wall.yaml"],
             "strength of a formula": ["strength", STORED / "strength.yaml"],
             "strength of a result": ["strength", STORED / "wall.h5"],
             "inspect": ["inspect", STORED / "wall.csv"],
             "compare": ["compare", STORED / "wall.h5", STORED / "wall.csv"],
             "calibrate": ["calibrate", STORED / "study.yaml"]}
    for name, words in calls.items():
        yield from json_keys(program.json(*words), f"JSON of {name}:")


def schema_words(schema, place):
    if isinstance(schema, list):
        for branch in schema:
            yield from schema_words(branch, place)
    elif isinstance(schema, dict):
        for word in schema.get("enum", []):
            yield place + " is", str(word)
        for key, inner in schema.get("properties", {}).items():
            yield place, key
            yield from schema_words(inner, f"{place} {key}")
        for name in ("items", "additionalProperties", "anyOf", "allOf"):
            yield from schema_words(schema.get(name), place)
        if "then" in schema:
            [choice] = schema["if"]["properties"].values()
            yield from schema_words(schema["then"], f"{place} {choice['const']}")


def file_keys():
    """test_schema.py holds the schema to the readers."""
    schema = json.loads((ROOT / "tools/editors/bracewall.schema.json").read_text())
    for name, definition in schema["definitions"].items():
        yield from schema_words(definition, f"YAML {name}")


def datasets(program):
    for model, *changes in (["wall"], ["wall", "--set", "method=rotating-braces"], ["structure"]):
        program("run", STORED / f"{model}.yaml", "-o", "listed.h5", *changes)
        with h5py.File(program.folder / "listed.h5") as file:
            yield from (("HDF5 attributes", name) for name in file.attrs)
            paths = []
            file.visit(paths.append)
            for item in map(file.get, paths):
                if isinstance(item, h5py.Dataset):
                    group, name = item.name.rsplit("/", 1)
                    yield f"HDF5 {group}", f"{name} in {item.attrs['units']}"


def columns(program):
    calls = {"a sweep": ["batch", STORED / "sweep.yaml"],
             "a table of walls": ["batch", STORED / "walls.csv"],
             "an export": ["export", STORED / "wall.h5", "--to", "csv"]}
    for name, words in calls.items():
        program(*words, "-o", f"{name}.csv")
        with open(program.folder / f"{name}.csv", encoding="utf-8-sig") as file:
            yield from ((f"CSV of {name}", heading) for heading in next(csv.reader(file)))


def python_names():
    import bracewall
    for name in bracewall.__all__:
        yield "Python", name
        item = getattr(bracewall, name)
        if inspect.isfunction(item):
            for number, parameter in enumerate(inspect.signature(item).parameters.values()):
                is_keyword = parameter.kind is parameter.KEYWORD_ONLY
                yield f"Python {name}", parameter.name + ("" if is_keyword else f" at {number}")
        elif inspect.isclass(item):
            for member in {*vars(item), *inspect.get_annotations(item)}:
                if not member.startswith("_"):
                    yield f"Python {name}", member


def public_names(program):
    names = defaultdict(set)
    for place, name in [*options(program), *printed_keys(program), *file_keys(), *datasets(program),
                        *columns(program), *python_names()]:
        names[place.replace(":", "")].add(name)
    return names


if __name__ == "__main__":
    sys.path.insert(0, str(HERE.parent))
    from conftest import Program
    with tempfile.TemporaryDirectory() as folder:
        found = public_names(Program(Path(folder)))
    yaml.safe_dump({place: sorted(names) for place, names in found.items()}, sys.stdout,
                   default_flow_style=None, width=100, allow_unicode=True)
