"""Habits of real tests. The records are invented, so the right answers are known."""
import shutil
from pathlib import Path

import numpy as np
import pytest
from conftest import Program
from habits import faster, held, idle, noisy, springs, tips, unloaded, write

RECORDS = Path(__file__).parent / "records"
CYCLES = [2, -2, 5, -5, 10, -10, 0]


@pytest.fixture(scope="module")
def program(tmp_path_factory):
    program = Program(tmp_path_factory.mktemp("habits"))
    shutil.copytree(RECORDS, program.folder, dirs_exist_ok=True)
    program("run", "wall.yaml", "-o", "right.h5")
    program("run", "wall.yaml", "-o", "left.h5", "--set", "loading.drift=-1.5 %")
    return program


@pytest.fixture(scope="module")
def own(program):
    """The wall's own displacement, load and slip."""
    table = np.genfromtxt(program.folder / "right.csv", delimiter=",", names=True)
    return np.c_[table["displacement_mm"], table["load_kN"], table["base_slip_mm"]]


@pytest.fixture
def compare(program):
    def run(record, *options, result="right.h5", **names):
        if not isinstance(record, str):
            record = write(program.folder / "a.csv", record, **names)
        return program.json("compare", result, record, *options)
    return run


def said(report, words):
    return [note for note in report["notes"] if words in note]


def energies(report):
    return [cycle["energy"] for cycle in report["cycles"]["measured"]]


@pytest.mark.parametrize("seed", range(12))
def test_no_habit_moves_a_peak_or_an_energy(compare, seed):
    random = np.random.default_rng(seed)
    reach = random.uniform(5, 40)
    repeats = seed % 3
    targets = [side * share * reach for share in (0.25, 0.5, 1) for _ in range(repeats)
               for side in (1, -1)]
    yields_at = reach * np.r_[random.uniform(0.03, 0.15), random.uniform(0.1, 0.6, seed % 4)]
    clean = springs([*targets, 0] if targets else [reach], reach / random.choice([25, 60, 200]),
                    yields_at=yields_at, softening=random.choice([0, 0.4]))
    noise = random.choice([0, 0.002, 0.005]), random.choice([0, 0.0003])
    pauses = np.unique(np.r_[tips(clean), random.integers(3, len(clean) - 2, 3)])
    stiffness = clean[1, 1] / clean[1, 0]

    def logged(record):
        return noisy(record, random, *noise)

    plain = logged(clean)
    first = compare(plain)
    assert first["measured_peak"] == pytest.approx(1000 * abs(clean[:, 1]).max(), rel=0.02)
    assert len(energies(first)) == 3 * repeats
    work = 1000 * np.sum((clean[1:, 1] + clean[:-1, 1]) / 2 * np.diff(clean[:, 0]))
    assert first["total_energy"]["measured"] == pytest.approx(work, rel=0.01)

    others = {
        "faster": compare(logged(faster(clean))),
        "faster, behind a filter": compare(faster(plain)),
        "held": compare(logged(held(clean, pauses))),
        "held and creeping": compare(logged(held(clean, pauses, creep=0.003 * reach))),
        "idle": compare(logged(idle(clean))),
        "all three": compare(logged(idle(held(faster(clean), 10 * pauses, 600)))),
        "unloaded": compare(logged(unloaded(clean, stiffness))),
        "unloaded stiffly": compare(logged(unloaded(clean, 50 * stiffness))),
        "in other units": compare(plain / [25.4, 9.80665], names="disp [in],load [tf]"),
        "mirrored": compare(-plain, result="left.h5"),
    }
    for habit, other in others.items():
        for key in "measured_peak", "peak_ratio":
            assert other[key] == pytest.approx(first[key], rel=0.02), habit
        assert not said(other, "offset") and not said(other, "record is mirrored"), habit
        if repeats:
            # The first loops are thin, so each is judged beside the whole.
            assert energies(other) == pytest.approx(
                energies(first), rel=0.02, abs=0.002 * work), habit
        given_back = {"unloaded": 1, "unloaded stiffly": 1 / 50}.get(habit, 0) * (
            1000 * clean[-1, 1] ** 2 / stiffness / 2)
        total = other["total_energy"]["measured"] + given_back
        assert total == pytest.approx(work, rel=0.02), habit


@pytest.mark.parametrize("seed", range(6))
def test_no_figure_lies_outside_the_readings(compare, seed):
    random = np.random.default_rng(seed)
    clean = springs(CYCLES, 0.5, yields_at=[12])  # still rising at every tip
    record = noisy(idle(held(clean, tips(clean))), random, 0.02, 0.001)
    for side, sign in ("positive", 1), ("negative", -1):
        envelope = compare(record)["sides"][side]["measured"]["envelope"]
        for column, name in enumerate(["displacement", "load"]):
            largest = (sign * record[:, column]).max() * 1000 ** column
            assert max(envelope[name]) <= largest * 1.000001


def test_a_jack_held_at_the_tips_is_noted(compare):
    report = compare("paused-cycles.csv")
    assert report["measured_peak"] == pytest.approx(500e3, rel=0.01)
    assert said(report, "stands still in 4 places, so 480 rows")


def test_an_idle_start_leaves_the_stiffness(compare):
    record = noisy(idle(springs([6, -6, 0], 0.2)), np.random.default_rng(1), 0.008, 0.0005)
    side = compare(record)["sides"]["positive"]["measured"]
    assert (side["peak_load"], side["initial_stiffness"]) == pytest.approx((500e3, 500e3), rel=0.03)


def test_a_stiff_unloading_is_a_reversal_and_no_failure(program, compare):
    assert program.json("inspect", "push-off-unloaded.csv")["record"]["reversals"] == 1
    for noise in 0, 0.002:  # the second hides the way back
        record = noisy(unloaded(springs([20], 0.1), 8000), np.random.default_rng(2), 0.003, noise)
        assert compare(record)["sides"]["positive"]["measured"]["drift_at_80_percent"] is None


@pytest.mark.parametrize("rows", [1, 50])
def test_a_load_that_stays_down_is_a_failure_and_no_hold(compare, rows):
    fall = np.c_[np.full(rows, 8), np.linspace(500, 390, rows + 1)[1:]]
    record = np.r_[springs([8], 0.5), fall, [[12, 385], [16, 380]]]
    fallen = compare(record)["sides"]["positive"]["measured"]["drift_at_80_percent"]
    assert fallen == pytest.approx(8 / 800)


@pytest.mark.parametrize("ending", [[[0.001, 0, 0]], [[0.004, 0.9, 0], [0.006, 0.79, 0]]])
def test_a_last_unloading_is_no_failure_though_the_wall_creeps(compare, own, ending):
    early = own[own[:, 0] < 3]
    x, load, slip = early[-1]
    report = compare(np.r_[early, np.array(ending) * [1, load, 0] + [x, 0, slip]])
    assert report["peak_ratio"] == pytest.approx(1, abs=0.005)


def test_a_load_that_climbs_back_slowly_after_a_hold_is_left_out(compare):
    clean = springs([12], 0.02, yields_at=[1, 20])
    pauses = np.array([100, 200, 300, 400, 500])
    record = held(clean, pauses, relaxation=0.1)
    for pause in clean[pauses, 0]:
        past = record[:, 0] > pause
        record[past, 1] *= 1 - 0.1 * np.exp(-(record[past, 0] - pause) / 0.15)
    envelope = compare(record)["sides"]["positive"]["measured"]["envelope"]
    assert envelope["load"] == pytest.approx(
        1000 * np.interp(envelope["displacement"], *clean.T), abs=0.015 * 400e3)


def test_hum_makes_no_cycles(compare):
    record = springs(CYCLES, 0.002)
    clean = energies(compare(record))
    record[:, 0] += 0.08 * np.sin(2 * np.pi * np.arange(len(record)) / 20)
    assert energies(compare(record)) == pytest.approx(clean, rel=0.02)


def test_a_cycle_counts_if_it_ends_just_short_of_zero_or_is_small(compare):
    assert len(energies(compare(springs([5, -5, 10, -10, -0.2], 0.1)))) == 2
    assert len(energies(compare(springs([0.02, -0.02, 10, -10, 0], 0.01, yields_at=[0.1])))) == 2


def test_a_peak_before_any_slip_counts(compare):
    record = np.array([[0, 0], [0, 300], [0, 600], [0.2, 450], [1, 400], [5, 380]])
    assert compare(record)["measured_peak"] == 600e3


def test_the_first_push_is_not_the_side_that_reaches_further(program, compare):
    program("run", "one-sided-bars.yaml", "-o", "bars.h5")
    report = compare("pulls-reach-further.csv", result="bars.h5")
    assert report["sides"]["positive"]["measured"]["peak_load"] == pytest.approx(614e3, rel=1e-3)
    assert len(energies(report)) == 3 and not said(report, "record is mirrored")


@pytest.mark.parametrize("targets, first", [
    ([1, -3, 2, -6, 3, -9, 0], 1), ([-1, 3, -2, 6, 0], -1), ([-0.05, 3, -3, 6, -6, 0], 1),
    ([0.02, -0.03, 3, -5, 6, -9, 0], 1), ([2, -12], 1)])
def test_a_record_is_mirrored_with_a_note_or_not_at_all(compare, targets, first):
    record = springs(targets, 0.01)
    report = compare(record)
    assert bool(said(report, "record is mirrored")) == (first < 0)
    reach = report["sides"]["positive"]["measured"]["envelope"]["displacement"][-1]
    assert reach == pytest.approx((first * record[:, 0]).max())


@pytest.mark.parametrize("column, offset, channel", [
    (0, 15, "displacement"), (0, -0.5, "displacement"), (0, -3, "displacement"), (1, 35, "load"),
    (1, -60, "load"), (2, -9, "gauges"), (2, 0.2, "gauges")])
def test_an_offset_is_pointed_out_and_one_option_removes_it(compare, own, column, offset, channel):
    record = own + offset * np.eye(3)[column]
    report = compare(record)
    assert len(said(report, f"--zero {channel} removes it")) == 1
    assert not said(report, "reversed") and not said(report, "record is mirrored")
    for choice in channel, "all":
        report = compare(record, "--zero", choice)
        assert report["peak_ratio"] == pytest.approx(1, abs=1e-3)
        assert report["gauges"]["base"]["slip"]["error"] < 1e-3
        assert said(report, "zeroed") and not said(report, "offset")


@pytest.mark.parametrize("rows, offsets, words", [
    (200, [0.01, -40], "load starts"), (200, [0.1, 0], "displacement starts"),
    (200, [0, 8], "load starts"), (0, [0.001, -700], "load starts"),
    (0, [0.1, -40], "load starts"), (200, [-3, -100], "load starts"),
    (0, [-3, -100], "displacement starts"), (200, [-1, 0], "displacement starts")])
def test_no_offset_hides_behind_another(compare, rows, offsets, words):
    record = idle(springs([12], 0.1, yields_at=[0.5, 3]), rows) + offsets
    record[:, 1] += np.random.default_rng(5).normal(0, 1, len(record))
    if record[-1, 1] > 0:  # otherwise there is nothing to compare
        report = compare(record)
        assert said(report, words) and not said(report, "mirrored, since")
        assert not said(report, "reversed") and not said(report, "envelope")
    assert compare(record, "--zero", "all")["measured_peak"] == pytest.approx(500e3, rel=0.01)


def test_an_offset_that_leaves_nothing_to_compare_is_named(program, own):
    write(program.folder / "a.csv", own - [40, 0, 0])
    assert "--zero displacement" in program("compare", "right.h5", "a.csv", status=2).stderr


def test_a_zero_is_the_mean_of_an_idle_start(compare):
    record = noisy(idle(springs([10], 0.1)), np.random.default_rng(3), 0.02) + [0, 25]
    record[0, 1] = 0  # by chance
    assert said(compare(record), "the load starts at 2")
    assert compare(record, "--zero", "load")["measured_peak"] == pytest.approx(500e3, rel=0.02)


def test_a_record_that_starts_under_load_has_no_offset(compare, own):
    for first in 1, 3, 6:
        assert not said(compare(own[first:]), "offset")


def test_a_preload_is_kept_when_the_displacement_is_zeroed(program, compare):
    assert said(compare("unzeroed-with-preload.csv"), "starts at 15 mm and moves only 1 mm")
    side = compare("unzeroed-with-preload.csv", "--zero", "displacement")["sides"]["positive"]
    assert side["measured"]["displacement_at_peak"] == pytest.approx(0.8)
    assert side["measured"]["peak_load"] == 100e3
    refusal = program("compare", "right.h5", "paused-cycles.csv", "--zero", "slip", status=2).stderr
    assert "displacement, load and gauges" in refusal


def test_peaks_are_compared_over_the_range_that_both_reach(program, compare, own):
    report = compare(own[own[:, 0] < 2.1])
    assert report["measured_peak"] < 0.8 * report["computed_peak"]
    assert report["peak_ratio"] == pytest.approx(1, abs=1e-3)
    assert said(report, "the test stops at")
    program("run", "wall.yaml", "-o", "short.h5", "--set", "loading.drift=0.25 %")
    report = compare(own, result="short.h5")
    assert report["peak_ratio"] == pytest.approx(1, abs=0.02)
    assert report["common_range"]["measured_peak"] < 0.8 * report["measured_peak"]
    assert said(report, "the model stops at")


def test_a_test_that_fails_early_is_set_against_the_whole_peak(compare, own):
    early = own[own[:, 0] < 2.1]
    report = compare(np.r_[early, [[2.3, 100, 1.5]]])
    assert report["peak_ratio"] == pytest.approx(early[:, 1].max() / own[:, 1].max(), rel=1e-3)


def test_a_gauge_is_not_left_out_without_a_word(compare, own):
    assert said(compare(-own, "--push", "positive"), 'the slip of "base" is not compared')
    dead = own.copy()
    dead[1:, 2] = np.nan
    assert said(compare(dead), 'the slip of "base" is not compared')


@pytest.mark.parametrize("order", [1, -1])
def test_an_envelope_may_step_back(compare, order):
    record = np.loadtxt(RECORDS / "envelope-one-backstep.csv", delimiter=",", skiprows=1)
    report = compare(record[::order])
    side = report["sides"]["positive"]["measured"]
    assert (side["peak_load"], side["displacement_at_peak"]) == (110e3, 12)
    assert report["total_energy"]["measured"] is None and not energies(report)


def test_a_stray_second_row_is_dropped(compare):
    report = compare("stray-second-row.csv")
    assert report["sides"]["positive"]["measured"]["initial_stiffness"] == pytest.approx(89e3, 0.01)
    assert said(report, "line 3") and min(energies(report)) > 0


@pytest.mark.parametrize("row, stray", [
    (0, [9, 450]), (2, [9, 450]), (-2, [-9, 100]),
    (99, [10.2, 3000]), (99, [0, 0]), (50, [[1, 950], [0.9, 940]])])
def test_a_stray_row_is_dropped_wherever_it_stands(compare, row, stray):
    clean = springs([10], 0.2, yields_at=[4]) if row == 99 else springs(CYCLES, 0.1, yields_at=[4])
    report = compare(np.insert(clean, min(row, len(clean)), stray, axis=0))
    assert said(report, "skipped")
    assert report["measured_peak"] == 500e3
    assert report["total_energy"] == pytest.approx(compare(clean)["total_energy"], rel=1e-3)


def test_two_results_are_compared_at_equal_drifts(program):
    program("run", "wall.yaml", "-o", "loose.h5", "--set", "joints.base.friction=0.4")
    peaks = [program.json("compare", "right.h5", other) for other in ("right.h5", "loose.h5")]
    assert (peaks[0]["peak_ratio"], peaks[0]["notes"]) == (1, [])
    assert peaks[0]["envelope_error"] < 1e-12
    table = np.genfromtxt(program.folder / "loose.csv", delimiter=",", names=True)
    assert peaks[1]["measured_peak"] == pytest.approx(1000 * table["load_kN"].max(), rel=1e-5)
    assert peaks[1]["gauges"]["base"]["slip"]["error"] > 0.5
    assert "Second result: loose.h5" in program("compare", "right.h5", "loose.h5").stdout
    assert "is a result" in program("compare", "right.h5", "loose.h5", "--load", 2, status=2).stderr


def test_a_result_of_another_height_keeps_its_own_figures(program):
    program("run", "wall.yaml", "-o", "tall.h5", "--set", "panel.height=1600 mm")
    alone = program.json("compare", "tall.h5", "tall.h5")
    beside = program.json("compare", "right.h5", "tall.h5")
    assert said(beside, "equal drifts")
    assert beside["total_energy"]["measured"] == pytest.approx(alone["total_energy"]["computed"])
    for key in "initial_stiffness", "displacement_at_peak", "drift_at_peak":
        assert beside["sides"]["positive"]["measured"][key] == pytest.approx(
            alone["sides"]["positive"]["computed"][key])


def targets_followed(program, file):
    run = program.json("run", "wall.yaml", "--history", file, "-o", "followed.h5")
    table = np.genfromtxt(program.folder / run["curve_file"], delimiter=",", names=True)
    x = table["displacement_mm"]
    x = x[np.r_[True, abs(np.diff(x)) > 1e-9]]
    return [*x[tips(x[:, None])], x[-1]]


@pytest.mark.parametrize("text", [
    "drift [%]\n0.001\n-0.001\n0.25\n-0.25\n0.5\n0\n",
    "step,displacement [mm]\n1,0\n2,0.008\n3,0\n4,-0.008\n5,2\n6,2\n7,-2\n8,4\n9,0\n"])
def test_a_wall_follows_a_protocol_without_loads(program, text):
    (program.folder / "protocol.csv").write_text(text)
    assert targets_followed(program, "protocol.csv") == pytest.approx(
        [0.008, -0.008, 2, -2, 4, 0], abs=1e-6)
    assert "load" in program("compare", "right.h5", "protocol.csv", status=2).stderr


def test_short_returns_in_a_list_of_targets_are_no_jitter(program):
    targets = [value for tip in range(4, 12) for value in (tip, tip - 0.5)]
    write(program.folder / "protocol.csv", np.array(targets)[:, None])
    assert targets_followed(program, "protocol.csv") == pytest.approx(targets)


def test_a_wall_follows_only_the_reversals_of_a_paused_record(program):
    clean = springs([2, -2, 4, -4, 0], 0.1)
    write(program.folder / "a.csv", noisy(idle(held(clean, [10, *tips(clean)])),
                                          np.random.default_rng(4), 0.005, 0.002))
    assert targets_followed(program, "a.csv") == pytest.approx([2, -2, 4, -4, 0], abs=0.03)
