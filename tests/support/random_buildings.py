"""Seeded irregular buildings. Sizes are given; bars and most footings are left for `complete` to design."""

import numpy as np

from configs.building import Building
from configs.grid import Area


def _pick(rng, *choices):
    return choices[rng.integers(len(choices))]


def _lengths(rng, low, high, count):
    return np.round(rng.uniform(low, high, count), 1).tolist()


def _sides(rng, first, second):
    """Each side within its range, in steps of 50 mm."""
    return tuple(50 * int(rng.integers(low // 50, high // 50 + 1)) for low, high in (first, second))


def _rectangle(rng, nx, ny):
    """Some grid points that include a bay of line 1, where no void ever is."""
    i0 = int(rng.integers(nx))
    return str(Area(i0 // 2, 0, i0 + 1, int(rng.integers(ny + 1))))


def _voids(rng, nx, ny, storeys):
    """Voids keep off the first row and the first column of panels, so each floor is in one piece."""
    voids = []
    if rng.random() < 0.4:
        voids.append({"at": [str(Area(nx - 1, ny - 1, nx, ny))]})
    if storeys > 1 and rng.random() < 0.5:
        corner = Area(int(rng.integers(1, nx)), int(rng.integers(1, ny)), nx, ny)
        setback = corner._replace(i0=0, j0=ny - 1) if rng.random() < 0.4 else corner
        voids.append({"at": [str(setback)], "storeys": f"{rng.integers(2, storeys + 1)}-{storeys}"})
    elif min(nx, ny) > 2 and not voids:
        voids.append({"at": ["B2-C3"], "storeys": int(rng.integers(1, storeys + 1))})
    return voids


def _walls(rng, grid, storeys, added):
    """On lines 1 and A: partial or from column to column, and some short of the roof or of the base."""
    walls = []
    for axis, bays in enumerate(grid.values()):
        for bay in rng.permutation(len(bays) - 1)[: rng.integers(1, 3)].tolist():
            area = Area(bay, 0, bay + 1, 0) if axis == 0 else Area(0, bay, 0, bay + 1)
            wall = {"at": [str(area)], "thickness_mm": _pick(rng, 150, 200, 300), "fc_mpa": 28, "new": added}
            if rng.random() < 0.6:
                wall["length_m"] = round(bays[bay] * rng.uniform(0.3, 0.65), 1)
            if storeys > 2 and not added:
                wall["storeys"] = _pick(rng, None, None, f"1-{storeys - 1}", f"2-{storeys}")
            walls.append(wall)
    return walls


def _raft(grid):
    """New walls need a foundation that is drawn: the old footings do not lie under them."""
    raft = {
        "at": [str(Area(0, 0, len(grid["x_m"]), len(grid["y_m"])))],
        "under": "all",
        "size_m": tuple(sum(bays) + 2 for bays in grid.values()),
        "thickness_mm": 800,
        "depth_m": 1.5,
        "fc_mpa": 21,
        "fy_mpa": 420,
    }
    bars = {f"{face}_{axis}_mm": "19.1@200" for face in ("bottom", "top") for axis in "xy"}
    return {"footings": [raft | bars]}


def random_building(seed):
    rng = np.random.default_rng(seed)
    nx, ny, storeys = int(rng.integers(2, 6)), int(rng.integers(2, 5)), int(rng.integers(1, 8))
    grid = {"x_m": _lengths(rng, 3.5, 7.5, nx), "y_m": _lengths(rng, 3.5, 7.5, ny)}
    existing, walled, light = (bool(chance) for chance in rng.random(3) < (0.7, 0.55, 0.25))
    added_walls = existing and walled and bool(rng.random() < 0.4)
    lower = f"1-{rng.integers(1, storeys + 1)}"
    columns = [
        {"section_mm": _sides(rng, (350, 500), (350, 500)), "fc_mpa": _pick(rng, 17, 21, 28)},
        {"storeys": lower, "section_mm": _sides(rng, (450, 600), (400, 600)), "fc_mpa": _pick(rng, 21, 35)},
        {"at": [_rectangle(rng, nx, ny)], "section_mm": _sides(rng, (350, 700), (350, 700))},
    ]
    beams = [
        {"section_mm": _sides(rng, (250, 350), (400, 550)), "fc_mpa": _pick(rng, 17, 21, 28)},
        {"along": _pick(rng, "x", "y"), "storeys": lower, "section_mm": _sides(rng, (300, 400), (400, 600))},
        {"at": [_rectangle(rng, nx, ny)], "section_mm": _sides(rng, (250, 400), (350, 600))},
    ]
    if existing and rng.random() < 0.45:
        columns.append(
            {"at": [_rectangle(rng, nx, ny)], "storeys": lower, "jacket": {"section_mm": "900x900"}}
        )
        beams.append({"at": [_rectangle(rng, nx, ny)], "storeys": 1, "jacket": {"section_mm": "550x750"}})
    dead, live = _lengths(rng, 4, 8, 1)[0], _pick(rng, 1.8, 2.0, 5.0)
    return Building(
        id=f"random-{seed}",
        state="existing" if existing else "planned",
        year_built=_pick(rng, 1970, 1990, 2005) if existing else None,
        site={
            "aa": _pick(rng, 0.10, 0.15, 0.25, 0.35),
            "av": _pick(rng, 0.15, 0.20, 0.30),
            "soil": _pick(rng, *"BCDE"),
            "use_group": _pick(rng, "I", "II", "III", "IV"),
            "allowable_soil_kpa": 400,
        },
        grid=grid,
        storeys_m=_lengths(rng, 2.8, 4.2, storeys),
        voids=_voids(rng, nx, ny, storeys),
        roof="light" if light else "slab",
        slab_span=_pick(rng, "two-way", "two-way", "x", "y"),
        loads={
            "dead_kpa": dead,
            "live_kpa": live,
            "roof_dead_kpa": 0.6 if light else dead - 1,
            "roof_live_kpa": 0.5 if light else 1.8,
        },
        columns=columns,
        beams=beams,
        walls=_walls(rng, grid, storeys, added_walls) if walled else [],
        foundation=_raft(grid) if added_walls else None,
        analysis={
            "stiffness": _pick(rng, "gross", "gross", "cracked"),
            "p_delta": bool(rng.random() < 0.35),
            "method": _pick(rng, "modal", "modal", "static"),
            "retrofit_r": _pick(rng, "least-ductile", "new-system"),
        },
    )


def features(building):
    """The names of what sets a generated building apart from a plain frame."""
    walls, choices = building.walls, building.analysis
    found = {
        "void": any("-" not in str(void.storeys) for void in building.voids),
        "setback": any("-" in str(void.storeys) for void in building.voids),
        "partial wall": any(wall.length_m for wall in walls),
        "full-bay wall": any(wall.length_m is None for wall in walls),
        "wall short of the roof": any(str(wall.storeys).startswith("1-") for wall in walls),
        "wall short of the base": any(str(wall.storeys).startswith("2-") for wall in walls),
        "added walls that take all": any(wall.new for wall in walls) and choices.retrofit_r == "new-system",
        "light roof": building.roof == "light",
        "jackets": any(rule.jacket for rule in building.columns),
        "cracked": choices.stiffness == "cracked",
        "P-delta": choices.p_delta,
        "one-way slab": building.slab_span != "two-way",
        "static method": choices.method == "static",
    }
    return {name for name, present in found.items() if present}
