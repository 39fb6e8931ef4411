"""The man page and the completion, as groff and Bash see them, against --help."""
import re
import subprocess
from pathlib import Path

import pytest


@pytest.fixture
def options(bracewall):
    """Each command's options."""
    commands = re.findall(r"^  (\w+) ", bracewall("--help").stdout.split("Subcommands:")[1], re.M)
    assert {"run", "export"} < set(commands)
    return {command: set(",".join(re.findall(r"^  (-\S+)", bracewall(command, "--help").stdout,
                                             re.M)).split(",")) - {"-h"} for command in commands}


def completions(bracewall, line):
    script = """source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1))
                _bracewall bracewall "${@: -1}" "${@: -2:1}"; echo "${COMPREPLY[@]}" """
    file = Path(bracewall.path).with_name("bracewall.bash")
    done = subprocess.run(["bash", "-c", script, file, "bracewall", *line.split(" ")],
                          capture_output=True, text=True, check=True)
    assert done.stderr == ""
    return set(done.stdout.split())


def test_bash_completes_every_command_and_option(bracewall, options):
    assert completions(bracewall, "") == {"--help", "--version", *options}
    for command, names in options.items():
        assert completions(bracewall, f"{command} wall.yaml -") == names


@pytest.mark.parametrize("line, wanted", [
    ("ca", {"calibrate"}), ("run --j", {"--json"}), ("compare --decimal c", {"comma"}),
    ("export wall.h5 --to ", {"csv", "paraview", "meshio", "opensees"}),
    ("run ", set()), ("run wall.yaml -o ", set())])  # with none, Bash offers files
def test_bash_completes_words(bracewall, line, wanted):
    assert completions(bracewall, line) == wanted


def test_the_man_page_has_every_option_and_example(bracewall, options):
    page = Path(bracewall.path).with_name("bracewall.1")
    done = subprocess.run(["groff", "-man", "-ww", "-Tascii", "-P-cbou", "-rLL=200n", page],
                          capture_output=True, text=True, check=True)
    assert done.stderr == ""
    _, *parts = re.split(r"^   bracewall (\w+)$", done.stdout, flags=re.M)
    sections = dict(zip(parts[::2], parts[1::2]))
    assert sections.keys() == options.keys()
    for command, text in sections.items():
        assert options[command] - {"--help"} <= set(re.split(r"[\s,]+", text))
        for example in bracewall(command, "--help").stdout.split("Examples:")[1].splitlines():
            assert example.strip() in text
