"""What both solvers promise, against hand calculations on a cantilever and a portal."""

from dataclasses import replace

import numpy as np
import pytest

from solvers.linear.frame import RY, RZ, UX, UY, UZ, UnstableError
from tests.linear.frames import frame_of, grid, section

E, HEIGHT, MASS, ABOUT_Y, ABOUT_Z = 2e7, 4.0, 30.0, 4e-3, 1e-3
STIFFNESS = 3 * E * np.array([ABOUT_Y, ABOUT_Z]) / HEIGHT**3  # along x, along y


def cantilever(weight=0.0):
    """Its weight, spread over its height, gives a mean compression of half as much."""
    column = section(E, 0.2, ABOUT_Y, ABOUT_Z, torsion=1e-3)
    frame = frame_of([(0, 0, 0), (0, 0, HEIGHT)], [(0, 1, column)], node_masses=[(0, 0, 0), (MASS, MASS, 0)])
    frame.fixed_end_forces[0, [UX, UX + 6], 0] = weight / 2
    return replace(frame, p_delta=np.array([1.2]))


def test_signs_of_a_column_pushed_along_x_and_along_y(solve):
    solution = solve(cantilever())
    coordinates = solution.static(np.eye(2))
    np.testing.assert_allclose(solution.modal_sway[1] @ coordinates, np.diag(1 / STIFFNESS), atol=1e-12)
    at_foot = solution.modal_forces[0, [UY, UZ, RY, RZ]] @ coordinates
    np.testing.assert_allclose(at_foot.T, [[0, 1, -HEIGHT, 0], [-1, 0, 0, -HEIGHT]], atol=1e-8)


def test_p_delta_takes_p_over_l_off_the_stiffness_and_adds_to_the_moment(solve):
    solution, softened = solve(cantilever(2000)), STIFFNESS - 1.2 * 1000 / HEIGHT
    assert solution.circular_frequencies == pytest.approx(np.sqrt(softened[::-1] / MASS))
    moment = solution.modal_forces[0, RY] @ solution.static(np.eye(2))[:, 0]
    assert -moment == pytest.approx(HEIGHT + 1200 / softened[0])
    assert solution.gravity_forces[0, [UX, UX + 6], 0] == pytest.approx([2000, 0], abs=1e-6)


def test_a_column_buckles_where_p_over_l_reaches_its_stiffness(solve):
    critical = 2 * STIFFNESS[1] * HEIGHT / 1.2
    assert solve(cantilever(0.99 * critical)).periods[0] == pytest.approx(
        20 * np.pi * (MASS / STIFFNESS[1]) ** 0.5
    )
    with pytest.raises(UnstableError):
        solve(cantilever(1.01 * critical))


def test_a_column_with_no_bending_stiffness_is_a_mechanism(solve):
    frame = cantilever()
    with pytest.raises(UnstableError):
        solve(replace(frame, members=replace(frame.members, inertia_z=np.zeros(1))))


def test_a_loaded_portal_has_the_corner_moment_of_slope_deflection(solve):
    span, load, beam_inertia = 6.0, 25.0, 2e-3
    column, beam = section(E, 1e3, ABOUT_Y, torsion=1e-3), section(E, 1e3, beam_inertia, torsion=1e-3)
    nodes, bars = grid([0, span], [0], [HEIGHT], lambda *_: column, lambda _: beam)
    frame, clamped = frame_of(nodes, bars, [(3, 0)], [(MASS, MASS, MASS)]), load * span**2 / 12
    frame.fixed_end_forces[1, [UZ, UZ + 6, RY, RY + 6], 0] = 75, 75, -clamped, clamped
    corner = clamped / (1 + (2 * beam_inertia / span) / (4 * ABOUT_Y / HEIGHT))
    forces = solve(frame).gravity_forces[..., 0]
    assert forces[1, [UZ, RY, RY + 6]] == pytest.approx([75, -corner, corner])
    assert forces[0, [UX, RY, RY + 6]] == pytest.approx([75, corner / 2, corner])
