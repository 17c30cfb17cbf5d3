"""What must hold for any building, tried on seeded ones."""

from functools import cache

import numpy as np
import pytest

from configs.grid import Area, parse_area
from tests.concrete.buildings import CLASSES, OLD, Checked, beam, column, grid, loads, site, wall

HAZARD = {"DMI": 0.1, "DMO": 0.2, "DES": 0.3}
WALLS = {"none": None, "filling": {}, "partial": {"length_m": 1.5}}
DESIGNS = [(seed, ductility, walls) for seed in range(3) for ductility in CLASSES for walls in WALLS]


def _sides(rng, *ranges):
    return tuple(50 * int(rng.integers(low // 50, high // 50 + 1)) for low, high in ranges)


def _lengths(rng, low, high, count):
    return np.round(rng.uniform(low, high, count), 1).tolist()


def _layout(rng):
    return {
        "grid": grid(_lengths(rng, 5.5, 7, 3), _lengths(rng, 5.5, 7, 2)),
        "storeys_m": _lengths(rng, 3, 3.8, rng.integers(1, 5)),
        "slab_span": str(rng.choice(["x", "y", "two-way"])),
        "loads": loads(_lengths(rng, 4, 7, 1)[0]),
        "analysis": {"method": str(rng.choice(["static", "modal"]))},
    }


@cache
def _designed(seed, ductility, walls):
    """Roomy sizes without bars, so that completing the building designs them."""
    rng = np.random.default_rng([seed, CLASSES.index(ductility), list(WALLS).index(walls)])
    fc = {"fc_mpa": int(rng.choice([21, 28, 35]))}
    placed = {"at": ["A1-B1", "A3-B3", "A1-A2", "D2-D3"], "thickness_mm": _sides(rng, (300, 400))[0]} | fc
    return Checked(
        ductility,
        **_layout(rng),
        site=site(HAZARD[ductility], "C"),
        columns={"section_mm": _sides(rng, (650, 800), (650, 800))} | fc,
        beams={"section_mm": _sides(rng, (400, 500), (550, 700))} | fc,
        walls=[] if WALLS[walls] is None else placed | WALLS[walls],
    )


@pytest.mark.parametrize(("seed", "ductility", "walls"), DESIGNS)
def test_what_is_designed_passes(seed, ductility, walls):
    checked = _designed(seed, ductility, walls)
    assert {"beam-hogging", "column-interaction"} <= checked.names
    assert ("wall-shear" in checked.names) == (walls != "none")
    assert checked.failing == set()


@pytest.mark.parametrize(("seed", "ductility", "walls"), DESIGNS)
def test_the_designed_bars_fit(seed, ductility, walls):
    """Clear gaps of C.7.6.1 and C.7.6.3 under 40 mm of cover, and a bar for each leg to hold."""
    structure = _designed(seed, ductility, walls).structure
    beams, columns, wall_bars = structure.beams.section, structure.columns.section, structure.walls.section
    for count, bar in ((beams.top, beams.top_bar), (beams.bottom, beams.bottom_bar)):
        in_layer = np.ceil(count / 2)
        width = 0.08 + 2 * beams.stirrup + in_layer * bar + (in_layer - 1) * np.maximum(bar, 0.025)
        assert (width <= beams.width + 1e-9).all()
    assert (beams.legs <= beams.bottom).all()
    assert ((beams.top_span >= 2) & (beams.top_span <= beams.top)).all()
    for side, count, legs in (
        (columns.side_x, columns.bars_x, columns.legs_y),
        (columns.side_y, columns.bars_y, columns.legs_x),
    ):
        gap = (side - 0.08 - 2 * columns.tie - count * columns.bar) / (count - 1)
        assert (gap >= np.maximum(1.5 * columns.bar, 0.04)).all()
        assert (legs <= count).all()
    pairs = wall_bars.boundary_bars / 2
    length = 0.04 + pairs * wall_bars.boundary_bar + (pairs - 1) * 0.04
    assert (length <= wall_bars.boundary_length).all()
    assert (wall_bars.hoop_legs <= pairs).all()
    assert (2 * wall_bars.boundary_length < structure.wall_lengths).all()
    assert min(beams.spacing.min(), columns.spacing.min()) >= 0.05


# Each of these leaves the forces as they are, or nearly so: the rule, the key, rising values, and the checks.
MORE = [
    (beam, "top", (2, 3, 4, 5), ["beam-hogging"]),
    (beam, "bottom_mm", (12.7, 15.9, 19.1, 25.4), ["beam-sagging", "beam-sagging-end"]),
    (beam, "fc_mpa", (17, 21, 28, 42), ["beam-hogging", "beam-sagging", "beam-shear-middle"]),
    (beam, "spacing_mm", (500, 400, 300, 200, 100, 50), ["beam-shear-end"]),
    (column, "bar_mm", (15.9, 19.1, 25.4, 32.3), ["column-interaction"]),
    (column, "bars_x", (4, 5, 6), ["column-interaction", "strong-column-x", "strong-column-y"]),
    (column, "spacing_mid_mm", (500, 400, 300, 200, 100), ["column-shear-x", "column-shear-y"]),
    (column, "fc_mpa", (17, 21, 28, 42), ["joint-shear-y", "strong-column-y"]),
    (wall, "vertical_spacing_mm", (400, 300, 200, 100), ["wall-interaction", "wall-sliding"]),
    (wall, "boundary_bars", (4, 8, 12), ["wall-interaction"]),
    (wall, "horizontal_spacing_mm", (400, 300, 200, 100, 50), ["wall-shear", "wall-to-column"]),
]


@pytest.mark.parametrize(
    ("rule", "key", "values", "names"), MORE, ids=[f"{m[0].__name__}-{m[1]}" for m in MORE]
)
def test_more_steel_or_stronger_concrete_never_weakens(rule, key, values, names):
    rng = np.random.default_rng(len(key))
    layout = _layout(rng) | {"site": site(0.2), "storeys_m": _lengths(rng, 3, 3.8, 3)}
    series = [Checked("DMO", **layout, **{f"{rule.__name__}s": rule(**{key: value})}) for value in values]
    for name in names:
        checks = [next(check for check in checked.checks if check.name == name) for checked in series]
        # An interaction check holds the section's strength in its demand.
        strengths = np.array([1 / c.ratio if name.endswith("interaction") else c.capacity for c in checks])
        assert (np.diff(strengths, axis=0) >= -1e-9).all(), name
        assert (strengths[-1] > strengths[0]).any(), name


def _mirrored(place):
    area = parse_area(place)
    return str(Area(area.j0, area.i0, area.j1, area.i1))


def _lopsided(seed, turned):
    """No two things along x and y are alike. `turned` swaps the axes."""
    rng = np.random.default_rng(seed)
    layout, sides = _layout(rng), _sides(rng, (550, 700), (350, 450))
    x, y = "yx" if turned else "xy"
    place = _mirrored if turned else str
    bars = {f"bars_{x}": 5, f"bars_{y}": 3, f"legs_{x}": 2, f"legs_{y}": 3}
    order = -1 if turned else 1
    old = bool(seed % 2)
    core = {"section_mm": (300, 250)[::order], "jacket": column(section_mm=(750, 500)[::order], **bars)}
    return Checked(
        CLASSES[seed % 3],
        **(OLD | {"quality": "fair"} if old else {}),
        **layout
        | {
            "grid": {f"{x}_m": layout["grid"]["x_m"], f"{y}_m": layout["grid"]["y_m"]},
            "slab_span": {"x": x, "y": y, "two-way": "two-way"}[layout["slab_span"]],
        },
        site=site(0.25, "D"),
        roof="light" if seed == 4 else "slab",
        columns=[
            column(section_mm=sides[::order], **bars),
            {"at": [place("A3-D3")], "free_height_m": 1.0},
            {"at": [place("C1-C2")]} | (core if old else {}),
        ],
        beams=[beam(), beam(along=x, section_mm="350x600", top=4)],
        walls=[wall(at=[place("A1-B1")], new=old), wall(at=[place("D2-D3")], length_m=2.5, new=old)][
            : seed // 2
        ],
    )


def _ratios(checked, turned):
    swap = {"-x": "-y", "-y": "-x"} if turned else {}
    found = {}
    for check in checked.checks:
        name = check.name[:-2] + swap.get(check.name[-2:], check.name[-2:])
        for row, ratio in zip(check.members.tolist(), check.ratio.tolist(), strict=True):
            member, storey = checked.structure.locate(check.element, row)
            found[name, _mirrored(member) if turned else member, storey] = ratio
    return found


@pytest.mark.parametrize("seed", range(6))
def test_swapping_x_and_y_swaps_the_results(seed):
    straight, turned = (_ratios(_lopsided(seed, turned), turned) for turned in (False, True))
    assert straight.keys() == turned.keys()
    for key, ratio in straight.items():
        assert turned[key] == pytest.approx(ratio, rel=1e-5, abs=1e-8), key
