"""Tributary loads and masses, against hand calculations."""

import numpy as np
import pytest

from solvers.assessment.loading import solved
from solvers.model.gravity import beam_loads, floor_masses, storey_loads
from tests.support.small_buildings import tables

G = 9.80665
OWN = 24 * 0.25 * 0.4  # kN/m of a beam


def row(structure, name):
    return next(r for r in range(len(structure.beams)) if structure.locate("beam", r) == (name, 1))


def test_a_two_way_slab_gives_triangles_and_trapezoids():
    """Panels of 5 x 4 m at 6 kPa: a peak of 12 kN/m. Moments from the tables of clamped beams."""
    structure = tables()
    loads, short, long = beam_loads(structure), row(structure, "A1-A2"), row(structure, "A1-B1")
    assert loads.total[short, 0] == pytest.approx(12 * 4 / 2 + OWN * 4)
    assert loads.clamped_moment[short, 0] == pytest.approx(5 * 12 * 16 / 96 + OWN * 16 / 12)
    assert loads.simple_moment[short, 0] == pytest.approx(12 * 16 / 12 + OWN * 16 / 8)
    assert loads.total[long, 0] == pytest.approx(12 * 3 + OWN * 5)
    assert loads.simple_moment[long, 0] == pytest.approx(12 * (3 * 25 - 4 * 4) / 24 + OWN * 25 / 8)


def test_a_one_way_slab_loads_only_the_beams_across_its_span():
    structure = tables(slab_span="y")
    loads = beam_loads(structure)
    assert loads.total[row(structure, "A2-B2")] == pytest.approx([(6 * 4 + OWN) * 5, 0, 2 * 4 * 5])
    assert loads.total[row(structure, "B1-B2")] == pytest.approx([OWN * 4, 0, 0])


def test_each_floor_takes_half_of_the_columns_above_and_below():
    """120 m2 at 6 kPa, 77 m of beams and twelve columns of 3 m."""
    floor, columns = 720 + 77 * OWN, 12 * 24 * 0.09 * 3
    assert floor_masses(tables()) * G == pytest.approx([floor + columns, floor + columns / 2])
    assert storey_loads(tables()) == pytest.approx(np.array([2, 1]) * (floor + columns + 240))


def test_a_warehouse_adds_a_quarter_of_its_live_load():
    assert (floor_masses(tables(occupancy="storage")) - floor_masses(tables())) * G == pytest.approx([60, 60])


def test_masses_as_written_are_kept():
    assert floor_masses(tables(floor_mass_t=[150, 130])) == pytest.approx([150, 130])


@pytest.mark.parametrize("span", ["two-way", "x", "y"])
@pytest.mark.parametrize("length", [None, 2.0])
def test_the_base_carries_all_the_load(span, length):
    wall = {"at": ["A1-B1", "D1-D2"], "thickness_mm": 200, "length_m": length}
    structure = tables(slab_span=span, voids=[{"at": "C2-D3", "storeys": 2}], walls=[wall], roof="light")
    lateral = solved(structure)
    reactions = lateral.solution.gravity_forces[np.flatnonzero(lateral.model.storey == 0), 0]
    assert reactions.sum() == pytest.approx(storey_loads(structure)[0])
