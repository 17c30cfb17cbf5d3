"""NSR-10's seismic analysis in longhand, on the responses of described_frame.py. It imports nothing of Riostra."""

import json
import subprocess
import sys
from itertools import product
from pathlib import Path

import numpy as np

G = 9.80665
# Every building here has Aa = Av = 0.25 on soil D, and use group II.
AA, AV, FA, FV, IMPORTANCE = 0.25, 0.25, 1.3, 1.9, 1.1


def sa(period):
    """A.2.6.1, short of TL."""
    return min(2.5 * AA * FA, 1.2 * AV * FV / period) * IMPORTANCE


def correlation(first, second, damping=0.05):
    """Der Kiureghian (1981), in the frequencies themselves."""
    top = 8 * damping**2 * (first + second) * (first * second) ** 1.5
    return top / ((first**2 - second**2) ** 2 + 4 * damping**2 * first * second * (first + second) ** 2)


def weighted(states, factors):
    return {
        name: sum(factor * np.array(state[name]) for state, factor in zip(states, factors, strict=True))
        for name in states[0]
    }


class Longhand:
    def __init__(self, building, folder):
        request, answer = folder / "building.json", folder / "responses.json"
        request.write_text(json.dumps(building))
        script = Path(__file__).with_name("described_frame.py")
        run = subprocess.run(
            [sys.executable, script, request, answer], capture_output=True, text=True, timeout=600
        )
        assert run.returncode == 0, run.stderr
        self.building, self.found = building, json.loads(answer.read_text())
        self.heights = np.array(building["storeys_m"])
        self.levels, self.storeys = self.heights.cumsum(), range(len(self.heights))
        self.rigid = len(self.found["twists"])
        table = np.array(self.found["masses"])
        self.on_floor = np.array([table[:, 0] == storey for storey in self.storeys]) * table[:, 3]
        self.masses = self.on_floor.sum(axis=1)
        self.centres = self.on_floor @ table[:, 1:3] / self.masses[:, None]
        self.polar = (self.on_floor * ((table[:, 1:3] - self.centres[:, None]) ** 2).sum(axis=2)).sum(axis=1)
        self.frequencies = np.sqrt(self.found["squares"])
        self.periods = 2 * np.pi / self.frequencies
        self.floor_inertia = np.einsum("sn,mna->msa", self.on_floor, self.found["shapes"])
        self.participation = self.floor_inertia.sum(axis=1)
        self.places = np.array(self.found["upright_places"])

    def centre_drifts(self, state):
        """[storey, axis]: between the centre of mass and the point of the floor below it."""
        drifts = self.on_floor @ np.array(state["masses"]) / self.masses[:, None]
        for storey in self.storeys[1:]:
            (ux, uy, turn), (x, y) = state["origins"][storey - 1], self.centres[storey]
            drifts[storey] -= (ux - turn * y, uy + turn * x)
        return drifts

    def rigidity_centres(self):
        """A floor twisted by a torque turns about the point where a force does not twist it (Maxwell)."""
        turned = [state["origins"][storey] for storey, state in enumerate(self.found["twists"])]
        return np.array([(-uy / turn, ux / turn) for ux, uy, turn in turned])

    def loads_above(self):
        """Dead and live load at the foot of each storey."""
        feet = np.add(self.found["dead"]["uprights"], self.found["live"]["uprights"])[:, 2]
        return np.array([feet[self.places[:, 0] == storey].sum() for storey in self.storeys])


def drifts_of(state):
    return np.diff(state["sway"], axis=1)[:, 0]


class Direction:
    """The static method along one axis, and from it the response that the building is designed for."""

    def __init__(self, frame, axis):
        self.frame, self.axis = frame, axis
        height, levels = frame.levels[-1], frame.levels
        approximate = 0.049 * height**0.75 if frame.building["walls"] else 0.047 * height**0.9
        main = frame.periods[np.argmax(frame.participation[:, axis] ** 2)]
        self.period = min(main, max(1.2, 1.75 - 1.2 * AV * FV) * approximate)
        self.base_shear = sa(self.period) * G * frame.masses.sum()
        shares = frame.masses * levels ** (1 if self.period <= 0.5 else min(2, 0.75 + 0.5 * self.period))
        self.forces = self.base_shear * shares / shares.sum()
        self.shears = self.forces[::-1].cumsum()[::-1]
        self.pushed = weighted(frame.found["pushes"][axis], self.forces)
        across = [frame.places[frame.places[:, 0] == storey, 2 - axis] for storey in frame.storeys]
        self.torques = (0.05 * np.array([np.ptp(each) for each in across]) * self.forces)[: frame.rigid]
        twisted = weighted(frame.found["twists"], self.torques)
        self.edge_drift_ratio = self._edges(drifts_of(self.pushed), drifts_of(twisted))
        self.edge_displacement_ratio = self._edges(self.pushed["sway"][:, 1], twisted["sway"][:, 1])
        drifts = frame.centre_drifts(self.pushed)[:, axis]
        self.stability = frame.loads_above() * drifts / (self.shears * frame.heights)
        self.peaks = [
            gamma * G * sa(period) / frequency**2
            for gamma, period, frequency in zip(
                frame.participation[:, axis], frame.periods, frame.frequencies, strict=True
            )
        ]
        inertia = frame.floor_inertia[:, :, axis] * frame.frequencies[:, None] ** 2
        self.modal_shears = self.combined(inertia[:, ::-1].cumsum(axis=1)[:, ::-1])

    def _edges(self, pushed, twisted):
        ratios, places = [], self.frame.places
        for storey in range(self.frame.rigid):
            rows = np.flatnonzero(places[:, 0] == storey)
            ends = rows[np.argsort(places[rows, 2 - self.axis])[[0, -1]]]
            both = [(pushed + sense * twisted)[ends, self.axis] for sense in (1, -1)]
            ratios.append(max(np.abs(pair).max() / abs(pair.mean()) for pair in both))
        return np.array(ratios)

    def combined(self, per_mode):
        modes = list(zip(self.frame.frequencies, self.peaks, per_mode, strict=True))
        pairs = product(modes, modes)
        total = sum(correlation(w1, w2) * (q1 * r1) * (q2 * r2) for (w1, q1, r1), (w2, q2, r2) in pairs)
        return np.sqrt(np.abs(total))

    def design(self, irregular, torsional):
        frame, choices = self.frame, self.frame.building["analysis"]
        modal = choices["method"] == "modal"
        least = (0.9 if irregular else 0.8) * self.base_shear  # A.5.4.5
        self.scale = max(1, least / self.modal_shears[0]) if modal else 1
        self.design_shears = self.scale * self.modal_shears if modal else self.shears

        def peak(response):
            if not modal:
                return np.abs(response(self.pushed))
            return self.scale * self.combined([np.array(response(mode)) for mode in frame.found["modes"]])

        amplified = np.clip((self.edge_displacement_ratio / 1.2) ** 2, 1, 3) if torsional else 1  # A.3.6.7.1
        level = self.design_shears[0] / self.base_shear
        twisted = weighted(frame.found["twists"], self.torques * amplified * level)
        slender = (self.stability > 0.1) & (not choices["p_delta"])  # A.6.2.4
        self.second_order = np.where(slender, 1 / (1 - self.stability), 1)

        drifts = peak(frame.centre_drifts)[:, self.axis]
        at_uprights = np.hypot(*(peak(drifts_of) + np.abs(drifts_of(twisted))).T)
        for storey in frame.storeys[0 if torsional else frame.rigid :]:
            drifts[storey] = at_uprights[frame.places[:, 0] == storey].max()
        cracked = 0.7 if choices["stiffness"] == "cracked" else 1  # A.6.4.1.1
        self.drift_ratios = cracked * self.second_order * drifts / frame.heights

        storeys = frame.places[:, 0].astype(int)
        self.upright_forces = peak(lambda state: state["uprights"]) + np.abs(twisted["uprights"])
        self.upright_forces *= self.second_order[storeys, None]
        self.span_forces = peak(lambda state: state["spans"]) + np.abs(twisted["spans"])
        below = [storey for storey, _, _ in frame.found["span_places"]]
        self.span_forces *= np.array([[self.second_order[storey : storey + 2].max()] for storey in below])
        return self
