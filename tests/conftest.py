"""Fixtures for the tests that drive the built program."""
import json
import os
import subprocess
import sys
from pathlib import Path

import h5py
import pytest
import yaml

ROOT = Path(__file__).resolve().parent.parent
PROGRAM = os.path.abspath(os.environ.get("BRACEWALL", ROOT / "build" / "bracewall"))
sys.path.insert(0, os.path.join(os.path.dirname(PROGRAM), "python"))  # the module built beside it


class Program:
    """Runs bracewall in a scratch folder and checks its exit status."""

    def __init__(self, folder):
        self.folder = folder
        self.path = PROGRAM

    def __call__(self, *arguments, status=0):
        done = subprocess.run([self.path, *map(str, arguments)], cwd=self.folder,
                              capture_output=True, text=True, timeout=600)
        assert done.returncode == status, done.stdout + done.stderr
        return done

    def json(self, *arguments, status=0):
        return json.loads(self(*arguments, "--json", status=status).stdout)

    def write(self, model):
        """The path of a model, which is given as a path or as the mapping under `format: 1`."""
        if not isinstance(model, dict):
            return model
        path = self.folder / "model.yaml"
        path.write_text(yaml.safe_dump({"format": 1, **model}, sort_keys=False))
        return path

    def trace(self, model, *changes, status=0):
        """The summary of a run, with every dataset of its result under that dataset's path."""
        settings = [word for change in changes for word in ("--set", change)]
        found = self.json("run", self.write(model), "-o", "traced.h5", *settings, status=status)

        def keep(name, item):
            if isinstance(item, h5py.Dataset):
                found[name] = item[()]

        with h5py.File(self.folder / "traced.h5") as file:
            file.visititems(keep)
        return found

    def refusal(self, model, *changes):
        settings = [word for change in changes for word in ("--set", change)]
        return self("run", self.write(model), "-o", "refused.h5", *settings, status=2).stderr


@pytest.fixture
def bracewall(tmp_path):
    return Program(tmp_path)


@pytest.fixture(scope="session")
def root():
    return ROOT
