"""Both solvers against published frames, in the publications' own units and to the digits that they print.

The figures are second-hand: from the verification examples that OpenSees, XC and MIDAS distribute.
"""

from decimal import Decimal

import numpy as np
import pytest

from solvers.linear import builtin
from solvers.linear.combination import correlation, cqc
from solvers.linear.frame import RY, UX
from tests.linear.frames import frame_of, grid, participation, section


def assert_printed(values, printed, units=0.5):
    """Each value lies within so many units of the last digit printed: half a unit is plain rounding."""
    for value, text in zip(np.atleast_1d(values), printed.split(), strict=True):
        assert value == pytest.approx(
            float(text), rel=0, abs=units * 10.0 ** Decimal(text).as_tuple().exponent
        )


def peaks(frame, solution, accelerations):
    """Modal coordinates under shaking along x."""
    return participation(frame, solution, 0) * accelerations / solution.circular_frequencies**2


def test_bathe_and_wilson_plane_frame(solve):
    """Bathe and Wilson (1972): ten bays and nine storeys, with half of each member's mass at each end."""
    member = section(432000, 3.0, 1.0, torsion=1.0)
    nodes, bars = grid(20 * np.arange(11), [0], [10] * 9, lambda *_: member, lambda _: member)
    masses = np.zeros((len(nodes), 3))
    for start, end, _ in bars:
        masses[np.ix_([start, end], [0, 2])] += (
            3.0 * np.linalg.norm(np.subtract(nodes[end], nodes[start])) / 2
        )
    masses[:11] = 0
    solution = solve(frame_of(nodes, bars, node_masses=masses))
    assert_printed(solution.circular_frequencies[:3] ** 2, "0.589541 5.52695 16.5878", units=1)


def test_clough_and_penzien_close_modes(solve):
    """Dynamics of Structures, Example E26.8, as in the SOLVIA verification manual, A87."""
    member = section(1, 1e7, 1, torsion=4 / 3, shear_modulus=0.5)
    nodes = [(0, 0, 0), (0, -1, 0), (0, -1, -1), (1, -1, -1)]
    bars = [(n, n + 1, member) for n in range(3)]
    frame = frame_of(nodes, bars, node_masses=[[0] * 3] * 3 + [[0.01] * 3], fixed=[0])
    solution = solve(frame)
    assert_printed(solution.circular_frequencies, "4.59 4.83 14.56")
    correlations = correlation(solution.circular_frequencies, 0.05)
    assert_printed(correlations[np.triu_indices(3, 1)], "0.79280 0.005705 0.006383", units=1)
    tip = cqc(solution.shapes, peaks(frame, solution, np.array([2.27, 2.45, 6.98])), correlations)
    assert_printed(tip, "0.04653 0.01918 0.05253")


class TestSevenStoreyFrame:
    """SAP2000 verification example 1-022. Forces are at the foot of the lowest column on the left."""

    EL_CENTRO = (  # period, then acceleration in g
        (0.0769, 0.505311), (0.0795, 0.519598), (0.08, 0.520045), (0.0909, 0.477599), (0.0951, 0.527825),
        (0.0952, 0.530631), (0.1, 0.581609), (0.1176, 0.572438), (0.119, 0.588211), (0.125, 0.627807),
        (0.1538, 0.905796), (0.1602, 0.804605), (0.1667, 0.78722), (0.2222, 0.746135), (0.242, 0.704753),
        (0.25, 0.798052), (0.4, 0.882996), (0.4313, 0.921167), (0.5, 1.04662), (1, 0.482251),
        (1.273, 0.258617), (2, 0.160189),
    )  # fmt: skip

    @pytest.fixture
    def solved(self, solve):
        w176, w211, w246, w287 = (51.7, 2150), (62.1, 2670), (72.3, 3230), (84.4, 3910)
        outer, inner = [w246] * 3 + [w211] * 2 + [w176] * 2, [w287] * 3 + [w246] * 2 + [w211] * 2
        beams = [(47.1, 5120)] * 2 + [(38.3, 4020)] * 2 + [(32.5, 3330)] * 3
        nodes, bars = grid(
            [0, 360, 720],
            [0],
            [162] * 2 + [156] * 5,
            lambda storey, line: section(29500, *(inner if line == 1 else outer)[storey]),
            lambda storey: section(29500, *beams[storey]),
        )
        frame = frame_of(nodes, bars, [(360, 0)] * 7, [(0.49, 0, 0)] * 7)
        solution = solve(frame)
        return frame, solution, np.vstack([solution.modal_sway[-1, 0], solution.modal_forces[0, [UX, RY]]])

    def test_periods(self, solved):
        assert_printed(solved[1].periods, "1.2732 0.4313 0.2420 0.1602 0.1190 0.0951 0.0795")

    def test_static_loads(self, solved):
        _, solution, responses = solved
        loads = np.outer([2.5, 5, 7.5, 10, 12.5, 15, 20], [1, 0, 0]).reshape(-1, 1)
        assert_printed(np.abs(responses @ solution.static(loads))[:, 0], "1.45076 69.99 2324.68")

    @pytest.mark.parametrize(
        ("rule", "printed", "units"), [("SRSS", "5.436 261.7 9864", 1), ("CQC", "5.431 261.5 9916", 0.5)]
    )
    def test_response_spectrum(self, solved, rule, printed, units):
        frame, solution, responses = solved
        accelerations = 386.4 * np.interp(solution.periods, *np.transpose(self.EL_CENTRO))
        correlations = correlation(solution.circular_frequencies, 0.05) if rule == "CQC" else np.eye(7)
        assert_printed(cqc(responses, peaks(frame, solution, accelerations), correlations), printed, units)


def test_two_storey_frame_with_eccentric_mass(solve):
    """SAP2000 verification example 1-024, after Peterson (1981): 0.4 g along x at 4 % damping."""
    column, beam = section(350000, 4.0, 1.25), section(500000, 5.0, 2.61, 1.67)
    nodes, bars = grid([0, 35, 70], [0, 25, 50], [13, 13], lambda *_: column, lambda _: beam)
    frame = frame_of(nodes, bars, [(38, 27)] * 2, [(6.21118, 6.21118, 0)] * 2)
    solution = solve(frame)
    assert_printed(solution.periods, "0.2271 0.2156 0.0733 0.0720")
    roof, coordinates = solution.shapes[3], peaks(frame, solution, 0.4 * 32.2)
    rules = (
        correlation(solution.circular_frequencies, 0.04),
        np.eye(4),  # SRSS
        np.ones((4, 4)),  # absolute sum
        np.kron(np.eye(2), np.ones((2, 2))),  # the NRC's: sums of the modes within 10 % of each other
    )
    combined = [cqc(roof, coordinates, rules[0])] + [
        cqc(np.abs(roof), np.abs(coordinates), r) for r in rules[1:]
    ]
    assert_printed(combined, "0.02014 0.02012 0.02050 0.02016")


def test_two_storey_frame_modal_masses(solve):
    """The OpenSees manual's report of modalProperties, for Example 3 of responseSpectrumAnalysis."""
    member = section(
        3e10, 0.09, 0.000675, torsion=0.00114075, shear_modulus=1.25e10, shear_area=9.38e8 / 1.25e10
    )
    nodes, bars = grid([0, 4], [0, 3], [3, 3], lambda *_: member, lambda _: member)
    corners = [(0, 0, 200 * (z > 0)) for _, _, z in nodes]
    frame = frame_of(nodes, bars, [(2, 1.5)] * 2, [(800, 800, 800 * 2.5**2)] * 2, corners)
    solution = solve(frame)
    periods = "0.0721738 0.0682131 0.0612636 0.0214531 0.0210306 0.0197619 0.00479249"
    assert_printed(solution.periods[:7], periods)
    x, y = (100 * participation(frame, solution, axis) ** 2 / 1600 for axis in (0, 1))
    twist = 100 * (5000 * solution.shapes[[2, 5]].sum(axis=0)) ** 2 / 10000
    assert_printed([*x[[0, 3]], *y[[1, 4]], *twist[[2, 5]]], "88.636 11.3638 89.4005 10.5988 90.4123 9.58755")


@pytest.mark.parametrize(
    ("storeys", "length", "etabs", "sap2000"),
    [
        (6, 120, 2.3926, 2.4287), (6, 360, 0.0985, 0.1031), (6, 720, 0.0172, 0.0186),
        (3, 120, 0.3068, 0.3205), (3, 360, 0.0169, 0.0187), (3, 720, 0.0046, 0.0052),
        (1, 120, 0.0144, 0.0185), (1, 360, 0.0024, 0.0029), (1, 720, 0.0011, 0.0013),
    ],
)  # fmt: skip
def test_planar_walls_are_just_more_flexible_than_two_shell_models(storeys, length, etabs, sap2000):
    """ETABS verification example 15A (2003): the top of a cantilever wall under 100 kip.

    A wide column misses the band of the two programs, on the flexible side and by less than the band is wide.
    """
    inertia, shear_area, height = length**3, 10 * length, 120 * storeys
    wall = section(3000, 12 * length, inertia, torsion=1, shear_area=shear_area)
    nodes, bars = grid([0], [0], [120] * storeys, lambda *_: wall, None)
    solution = builtin.solve(frame_of(nodes, bars, [(0, 0)] * storeys, [(1, 0, 0)] * storeys))
    top = (solution.modal_sway[-1, 0] @ solution.static(100 * np.eye(3 * storeys)[:, [-3]])).item()
    assert top == pytest.approx(100 * height**3 / (3 * 3000 * inertia) + 100 * height / (1250 * shear_area))
    assert sap2000 < top < sap2000 + (sap2000 - etabs)
