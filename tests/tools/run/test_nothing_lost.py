"""However a run ends, earlier files stay and what it leaves is readable and honestly marked."""
import os
import random
import resource
import shutil
import signal
import subprocess
import time

import h5py
import pytest

LONG = ["--set", "stages.1.path.0.steps=900000"]
SOFTER = ["--set", "laws.hinge.yield_strength=150 kN*m"]


@pytest.fixture
def earlier(bracewall, root, tmp_path):
    """The bytes of portal.h5, a finished result."""
    shutil.copy(root / "examples/structures/portal.yaml", tmp_path)
    bracewall("run", "portal.yaml")
    return (tmp_path / "portal.h5").read_bytes()


def start(bracewall, *options, prefix=(), **settings):
    return subprocess.Popen([*prefix, bracewall.path, "run", "portal.yaml", *options], text=True,
                            cwd=bracewall.folder, stdout=subprocess.PIPE, stderr=subprocess.PIPE,
                            **settings)


def wait_for(path, run):
    while not path.exists():
        assert run.poll() is None
        time.sleep(0.01)


def marks(path):
    """The status and the `complete` flag of a file whose series all have one length."""
    with h5py.File(path) as file:
        lengths = {len(series[:]) for group in ("curve", "steps", "monitors")
                   for series in file[group].values()}
        assert len(lengths) == 1
        assert file["fields/row"][-1] == lengths.pop() - 1
        assert len(file["fields/displacement"][:]) == len(file["fields/row"])
        return file.attrs["status"], file.attrs["complete"]


@pytest.mark.parametrize("ending", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
@pytest.mark.parametrize("output, partial", [("portal.h5", "portal.partial.h5"),
                                             ("new.h5", "new.h5")])
def test_a_signal_leaves_the_steps_so_far(bracewall, earlier, tmp_path, ending, output, partial):
    run = start(bracewall, *LONG, "-o", output)
    wait_for(tmp_path / partial, run)
    run.send_signal(ending)
    printed, _ = run.communicate()
    assert run.returncode == -ending
    assert ending == signal.SIGKILL or ("INCOMPLETE" in printed and partial in printed)
    assert marks(tmp_path / partial) == ("incomplete", 0)
    assert (tmp_path / "portal.h5").read_bytes() == earlier
    bracewall("run", "portal.yaml", "-o", output)
    assert marks(tmp_path / output) == ("reached_target", 1)
    assert not list(tmp_path.glob("*partial*")) and not list(tmp_path.glob("*curve*"))


def test_a_finished_result_with_the_partial_name_is_kept(bracewall, earlier, tmp_path):
    (tmp_path / "portal.partial.h5").write_bytes(earlier)
    run = start(bracewall, *LONG)
    wait_for(tmp_path / "portal.partial-2.h5", run)
    run.kill()
    run.communicate()
    bracewall("run", "portal.yaml")
    assert (tmp_path / "portal.partial.h5").read_bytes() == earlier


def test_a_run_that_does_not_converge_is_marked_incomplete(bracewall, earlier, tmp_path):
    summary = bracewall.json("run", "portal.yaml", "-o", "stuck.h5", "--set",
                             "solver.unbalance_limit=1e-25 N", status=3)
    assert summary["status"] == "not_converged"
    assert marks(tmp_path / "stuck.h5") == ("not_converged", 0)


def test_fifty_kills_at_random_moments_lose_nothing(bracewall, earlier, tmp_path):
    began = time.monotonic()
    bracewall("run", "portal.yaml", *SOFTER, "-o", "softer.h5")
    duration = time.monotonic() - began
    softer = (tmp_path / "softer.h5").read_bytes()
    chance = random.Random(18)
    result, partial = tmp_path / "portal.h5", tmp_path / "portal.partial.h5"
    for number in range(50):
        result.write_bytes(earlier)
        partial.unlink(missing_ok=True)
        # Most kills fall about a short run's last write; the others among a long run's saves.
        is_long = number % 10 == 0
        run = start(bracewall, *(LONG if is_long else SOFTER))
        if is_long:
            wait_for(partial, run)
        time.sleep(chance.uniform(0, 0.5 if is_long else duration))
        run.kill()
        run.communicate()
        assert result.read_bytes() in ([earlier] if is_long else [earlier, softer])
        if partial.exists():
            assert marks(partial) == ("incomplete", 0)


@pytest.mark.parametrize("options", [SOFTER, LONG])
def test_a_full_disk_keeps_the_earlier_result(bracewall, earlier, tmp_path, options):
    before = sorted(tmp_path.iterdir())
    run = start(bracewall, *options,
                preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (20000, 20000)))
    _, message = run.communicate()
    assert run.returncode == 1 and "cannot write portal" in message
    assert (tmp_path / "portal.h5").read_bytes() == earlier
    assert sorted(tmp_path.iterdir()) == before


def test_a_disk_that_fills_later_keeps_the_steps_so_far(bracewall, earlier, tmp_path):
    run = start(bracewall, *LONG)
    wait_for(tmp_path / "portal.partial.h5", run)
    resource.prlimit(run.pid, resource.RLIMIT_FSIZE, (20000, 20000))
    run.send_signal(signal.SIGINT)
    _, message = run.communicate()
    assert run.returncode == 1 and "steps are in portal.partial.h5" in message
    assert marks(tmp_path / "portal.partial.h5") == ("incomplete", 0)
    assert (tmp_path / "portal.h5").read_bytes() == earlier


@pytest.mark.parametrize("protected", [".", "portal.h5"])
def test_a_read_only_place_is_an_error(bracewall, earlier, tmp_path, protected):
    as_a_user = ["setpriv", "--bounding-set=-dac_override"] if os.geteuid() == 0 else []
    (tmp_path / protected).chmod(0o555)
    run = start(bracewall, *LONG, prefix=as_a_user)
    _, message = run.communicate()
    (tmp_path / protected).chmod(0o755)
    assert run.returncode == 1 and "cannot write portal.h5: Permission denied" in message
    assert (tmp_path / "portal.h5").read_bytes() == earlier


@pytest.mark.parametrize("mode", ["r", "r+"])
def test_a_viewer_keeps_what_it_opened(bracewall, earlier, tmp_path, mode):
    with h5py.File(tmp_path / "portal.h5", mode) as viewer:
        softer = bracewall.json("run", "portal.yaml", *SOFTER)
        assert viewer["curve/load"][:].max() > 1.1 * softer["peak_load"]
    with h5py.File(tmp_path / "portal.h5") as file:
        assert file["curve/load"][:].max() == softer["peak_load"]
    assert softer["curve_file"] == "portal.csv"


@pytest.mark.parametrize("options, status", [
    (["--set", "laws.hinge.stifness=1"], 2), (["--set", "supports=[]"], 2),
    (["-o", "portal.yaml"], 2), (["-o", "link.h5"], 2), (["-o", "portal.csv"], 2), (["-o", ""], 2),
    (["-o", "."], 1), (["-o", "missing/portal.h5"], 1)])
def test_a_refusal_changes_no_file(bracewall, earlier, tmp_path, options, status):
    (tmp_path / "link.h5").symlink_to("portal.yaml")
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    bracewall("run", "portal.yaml", *options, status=status)
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_only_our_own_csv_is_replaced(bracewall, earlier, tmp_path):
    curve = tmp_path / "portal.csv"
    first = curve.read_text()
    bracewall("run", "portal.yaml", *SOFTER)
    assert curve.read_text() != first
    measured = curve.read_text() + "91,12,3.03\n"
    curve.write_text(measured)
    for _ in range(2):
        assert "portal.curve.csv (portal.csv holds other data" in bracewall(
            "run", "portal.yaml").stdout
    assert curve.read_text() == measured
    assert (tmp_path / "portal.curve.csv").read_text() == first
