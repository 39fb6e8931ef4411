"""The JSON Schema against the readers, whose refusals list what they allow.

The definitions for wall files are generated. After adding a key or a word to any other reader, add
it to tools/editors/bracewall.schema.json.
"""
import copy
import functools
import json
import re
import shutil
import subprocess
from pathlib import Path

import bracewall as bw
import jsonschema
import pytest
import yaml

ROOT = Path(__file__).resolve().parents[3]
SCHEMA = json.loads((ROOT / "tools/editors/bracewall.schema.json").read_text())
VALIDATOR = jsonschema.Draft7Validator(SCHEMA)
EXAMPLES = sorted((ROOT / "examples").rglob("*.yaml"))
# These reach the places that no example does.
OTHERS = [ROOT / "tests/tools/export/every_law.yaml", *sorted(Path(__file__).parent.glob("*.yaml"))]
READERS = {"wall": bw.run, "structure": bw.run, "strength": bw.strength, "study": bw.calibrate}


@functools.cache
def load(file):
    """As an editor sees it, with every key as text."""
    return json.loads(json.dumps(yaml.load(file.read_text(), yaml.CSafeLoader)))


def resolved(schema):
    name = schema.get("$ref", "").rpartition("/")[2]
    return SCHEMA["definitions"][name] if name else schema


def offered(schema):
    """Its keys, but for those that it names only to forbid them."""
    return {key for key, inner in schema["properties"].items() if "not" not in inner}


def branch_for(value, schema):
    """The alternative or the variant that the value uses."""
    schema = resolved(schema)
    if "anyOf" in schema:
        return branch_for(value, schema["anyOf"][isinstance(value, list)])
    for variant in schema.get("allOf", []) if value else []:
        if jsonschema.Draft7Validator(variant["if"]).is_valid(value):
            return variant["then"]
    return schema


def places(value, schema, path):
    """Each path that the value has, or that one more key would give it, with its schema."""
    general, schema = resolved(schema), branch_for(value, schema)
    yield path, schema
    if isinstance(value, list) or "items" in schema:
        for index, item in enumerate(value or [None]):
            yield from places(item, schema.get("items", {}), [*path, index])
    elif isinstance(value, dict):
        keys = schema.get("properties", {}) | general.get("properties", {})
        for key in keys or value:
            inner = keys[key] if keys else schema.get("additionalProperties", {})
            yield from places(value.get(key), inner, [*path, key])


def closed_schemas(schema):
    """Those that list their keys or their words."""
    if isinstance(schema, dict):
        if schema.get("additionalProperties") is False or "enum" in schema:
            yield schema
        schema = list(schema.values())
    for inner in schema if isinstance(schema, list) else []:
        yield from closed_schemas(inner)


def changed(document, path, value):
    if not path:
        return value
    step, *rest = path
    holder = copy.copy(document or ([None] if step == 0 else {}))
    holder[step] = changed(holder.get(step) if isinstance(holder, dict) else holder[step], rest,
                           value)
    return holder


def refusal_at(bracewall, document, path, value):
    """What the reader says of this value; empty if it refuses something else first."""
    probe = changed(document, path, value)
    if path[0] in READERS:  # much quicker than starting the program
        message = str(pytest.raises(bw.InputError, READERS[path[0]], probe).value)
    else:
        message = bracewall("batch", bracewall.write(probe), "-o", "t.csv", status=2).stderr.strip()
    return message.partition(f": {'.'.join(map(str, path))}: ")[2]


def listed(text):
    return set(re.split(", | and | or ", text.split(" (did you mean")[0]))


def agrees(bracewall, document, path, schema):
    """None if the reader does not come to this place in this document."""
    if schema.get("additionalProperties") is False:
        keys = refusal_at(bracewall, document, [*path, "?"], 1).partition("allowed here are ")[2]
        return listed(keys) == offered(schema) if keys else None
    expected = refusal_at(bracewall, document, path, {"?": 1}).partition("; expected ")[2]
    if not expected:
        return None
    if "enum" in schema:
        return listed(expected) == set(schema["enum"])
    return expected.startswith(schema["title"])


def with_whole_paths(document, folder):
    document = copy.deepcopy(document)
    for entry in [document.get("sweep", {}), *document.get("study", {}).get("tests", [])]:
        entry.update({key: str(folder / entry[key]) for key in ("model", "data") if key in entry})
    return document


def test_the_schema_is_one():
    VALIDATOR.check_schema(SCHEMA)


def test_the_schema_and_the_reference_page_follow_the_declarations(bracewall, tmp_path):
    kept = [ROOT / "docs/reference/wall-file.md", ROOT / "tools/editors/bracewall.schema.json"]
    copies = [Path(shutil.copy(file, tmp_path)) for file in kept]
    for file in copies:  # a generator that wrote nothing would leave this in place
        file.write_text(file.read_text().replace("The yield stress.", "Out of date."))
    subprocess.run([Path(bracewall.path).parent / "bin/describe_keys", *copies], check=True)
    for file, written in zip(kept, copies):
        assert "The yield stress." in written.read_text()
        assert file.read_text() == written.read_text(), \
            "run: cmake --build build --target update_reference"


def test_every_example_is_valid():
    assert len(EXAMPLES) > 50
    for file in EXAMPLES + OTHERS:
        assert [error.message for error in VALIDATOR.iter_errors(load(file))] == [], file


@pytest.mark.parametrize("file, path, value", [
    ("specimens/wh1", ["wall", "panel", "thikness"], 100),
    ("specimens/wh1", ["wall", "panel", "thickness"], [100]),
    ("specimens/wh1", ["wall", "panel", "thickness"], 0.15),
    ("specimens/wh1", ["wall", "bays"], 21),
    ("specimens/wh1", ["wall", "loading", "drift"], [0.01, 2]),
    ("specimens/wh1", ["wall", "method"], "brace"),
    ("specimens/wh1", ["format"], 3),
    ("specimens/wh1", ["structure"], {}),
    ("strength/hirosawa", ["strength", "method"], "aci318"),
    ("structures/portal", ["structure", "laws", "new"], {"type": "elastic", "strength": 1})])
def test_a_mistake_is_not_valid(file, path, value):
    assert not VALIDATOR.is_valid(changed(load(ROOT / "examples" / f"{file}.yaml"), path, value))


def test_the_readers_take_the_same_keys_words_and_kinds_of_value(bracewall):
    confirmed, wrong = set(), set()
    for file in OTHERS + EXAMPLES:
        document = with_whole_paths(load(file), file.parent)
        top, = document.keys() - {"format"}
        for path, schema in places(document[top], SCHEMA["properties"][top], [top]):
            if "title" in schema:  # a kind of value, which many keys share
                identity = (id(schema), document[top].get("method"), *path)
            elif schema.get("additionalProperties") is False or "enum" in schema:
                identity = id(schema)
            else:
                continue
            if identity in confirmed:
                continue
            verdict = agrees(bracewall, document, path, schema)
            if verdict is not None:
                confirmed.add(identity)
            if verdict is False:
                wrong.add(f"{'.'.join(map(str, path))} of {file.name}")
    assert not wrong, "the readers differ at " + ", ".join(sorted(wrong))
    unreached = [list(schema.get("enum") or schema["properties"])
                 for schema in closed_schemas(SCHEMA["definitions"]) if id(schema) not in confirmed]
    assert not unreached, f"no file here or in examples/ reaches {unreached}"
