"""Fixtures for the tests that drive the built program."""
import json
import os
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent


class Program:
    """Runs bracewall in a scratch folder and checks its exit status."""

    def __init__(self, folder):
        self.folder = folder
        self.path = os.path.abspath(os.environ.get("BRACEWALL", ROOT / "build" / "bracewall"))

    def __call__(self, *arguments, status=0):
        done = subprocess.run([self.path, *map(str, arguments)], cwd=self.folder,
                              capture_output=True, text=True, timeout=600)
        assert done.returncode == status, done.stdout + done.stderr
        return done

    def json(self, *arguments, status=0):
        return json.loads(self(*arguments, "--json", status=status).stdout)


@pytest.fixture
def bracewall(tmp_path):
    return Program(tmp_path)


@pytest.fixture(scope="session")
def root():
    return ROOT
