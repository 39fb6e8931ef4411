"""No public name of a release has gone. Adding names is free; never edit a release's list."""
import pytest
import yaml

from interface import HERE, public_names

RELEASES = ["1.0"]


@pytest.mark.parametrize("release", RELEASES)
def test_every_released_name_is_still_there(bracewall, release):
    released = yaml.safe_load((HERE / f"interface_{release}.yaml").read_text())
    present = public_names(bracewall)
    assert [(place, name) for place, names in released.items() for name in names
            if name not in present[place]] == []
