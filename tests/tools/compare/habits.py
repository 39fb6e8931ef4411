"""Invented records, and the habits of laboratories that must not change what is read from them.

A record is an array of rows: displacement (mm), load (kN) and any gauges (mm).
"""
import numpy as np

NAMES = "displacement [mm],load [kN],base slip [mm]"


def path_through(targets, step):
    legs = [np.linspace(a, b, max(2, round(abs(b - a) / step)) + 1)[1:]
            for a, b in zip([0, *targets], targets)]
    return np.concatenate([[0], *legs])


def springs(targets, step, strength=500, yields_at=(1,), softening=0):
    """Elastic-plastic springs side by side, which lose `softening` of their load at the far end."""
    x = path_through(targets, step)
    shares = np.zeros(len(yields_at))
    loads = [0]
    for move in np.diff(x):
        shares = np.clip(shares + move / np.array(yields_at), -1, 1)
        loads.append(strength * shares.mean())
    damage = softening * (np.maximum.accumulate(abs(x)) / abs(x).max()) ** 2
    return np.c_[x, np.array(loads) * (1 - damage)]


def noisy(record, random, load=0.005, displacement=0):
    """Noise as shares of the largest values; gauges are as good as the displacement."""
    shares = np.full(record.shape[1], float(displacement))
    shares[1] = load
    return record + random.normal(size=record.shape) * shares * abs(record).max(axis=0)


def faster(record, times=10):
    rows = np.arange(len(record))
    between = np.arange(times * (len(record) - 1) + 1) / times
    return np.column_stack([np.interp(between, rows, series) for series in record.T])


def tips(record):
    moves = np.sign(np.diff(record[:, 0]))
    return np.flatnonzero(moves[1:] * moves[:-1] < 0) + 1


def held(record, rows, length=120, relaxation=0.06, creep=0):
    """A pause after each of those rows, in which the load relaxes and the wall may creep on."""
    progress = 1 - np.exp(-np.arange(1, length + 1) / (length / 5))
    parts = np.split(record, np.sort(rows) + 1)
    for i, part in enumerate(parts[:-1]):
        pause = np.tile(part[-1], (length, 1))
        pause[:, 1] *= 1 - relaxation * progress
        pause[:, 0] += np.sign(part[-1, 1]) * creep * progress
        parts[i] = np.r_[part, pause]
    return np.concatenate(parts)


def idle(record, length=600):
    return np.r_[np.zeros((length, record.shape[1])), record]


def unloaded(record, stiffness, length=20):
    tail = np.tile(record[-1], (length, 1))
    tail[:, 1] *= np.linspace(1, 0, length + 1)[1:]
    tail[:, 0] -= (record[-1, 1] - tail[:, 1]) / stiffness
    return np.r_[record, tail]


def write(file, record, names=NAMES):
    header = ",".join(names.split(",")[:record.shape[1]])
    np.savetxt(file, record, delimiter=",", comments="", header=header, fmt="%.7g")
    return file
