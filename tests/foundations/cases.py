"""Supports for the tests: single ones written by hand, and frames with plausible loads."""

from dataclasses import replace

import numpy as np

from configs.foundation import Foundation
from configs.grid import Area, parse_area
from solvers.foundations.checks import check_foundation, member_name
from solvers.foundations.supports import Ground, Supports


def ground(allowable=200.0, **changes):
    return replace(Ground(allowable, 1.33, 0.0625, "DMO", 1.0, True), **changes)


def _load(values):
    values = np.atleast_1d(np.array(values, float))
    return np.pad(values, (0, 5 - len(values)))


def supports(members, x=(6.0,), y=(6.0,), panels=None):
    """`members` maps a place to its keys: size, dead, live, quake (one case), new, fc and bar."""
    grid_x, grid_y = np.cumsum([0.0, *x]), np.cumsum([0.0, *y])
    area = np.array([parse_area(place) for place in members])

    def column(key, default, convert=lambda value: value):
        return np.array([convert(member.get(key, default)) for member in members.values()])

    shaken = any("quake" in member for member in members.values())
    return Supports(
        grid_x=grid_x,
        grid_y=grid_y,
        panels=np.ones((len(x), len(y)), bool) if panels is None else panels,
        area=area,
        centre=np.stack([grid_x[area[:, 0::2]].mean(axis=1), grid_y[area[:, 1::2]].mean(axis=1)], axis=1),
        size=column("size", (0.4, 0.4)),
        is_wall=(area[:, :2] != area[:, 2:]).any(axis=1),
        is_new=column("new", False),
        fc=column("fc", 21000.0),
        bar=column("bar", 0.0191),
        dead=column("dead", 0, _load),
        live=column("live", 0, _load),
        seismic=column("quake", 0, _load)[None][: int(shaken)],
    )


def frame(
    x, y, storeys, shear, walls=(), jackets=0.0, panels=None, floor_kpa=9.0, wall_length=None, planned=False
):
    """Tributary gravity loads, and a base shear of `shear` times the weight shared by a portal rule.

    Walls take 85 % of the shear in their direction. A full-bay wall passes most of its moment to its two
    columns as opposite axial forces. `jackets` is the share of the columns that are jacketed.
    """
    panels = np.ones((len(x), len(y)), bool) if panels is None else panels
    quarter = np.pad(np.outer(x, y) * panels / 4, 1)
    tributary = quarter[:-1, :-1] + quarter[1:, :-1] + quarter[:-1, 1:] + quarter[1:, 1:]
    side = max(0.3, round(np.sqrt(tributary.max() * storeys * 11 / 9000) / 0.05) * 0.05)
    members = {}
    for i, j in zip(*np.nonzero(tributary), strict=True):
        jacketed = (7 * i + 3 * j) % 10 < 10 * jackets
        dead = floor_kpa * storeys * tributary[i, j]
        lean = 8.0 * ((i == 0) * 1 - (i == len(x))), 8.0 * ((j == 0) * 1 - (j == len(y)))
        members[f"{chr(65 + i)}{j + 1}"] = {
            "size": (side + 0.25 * jacketed,) * 2,
            "dead": (dead, -lean[0], -lean[1], -lean[0], -lean[1]),
            "live": 1.8 * storeys * tributary[i, j],
            "new": bool(jacketed or planned),
        }
    for place in walls:
        area = parse_area(place)
        along_x = area.i0 != area.i1
        length = wall_length or (x[area.i0] if along_x else y[area.j0]) - side
        size = (length, 0.25) if along_x else (0.25, length)
        members[place] = {"size": size, "dead": 18 * length * storeys, "new": True, "fc": 28000.0}
    made = supports(members, x, y, panels)

    total, height = shear * made.dead[:, 0].sum(), 2.1 * storeys
    columns = ~made.is_wall
    pure = np.zeros((2, len(members), 5))
    for axis, case in enumerate(pure):
        strong = np.flatnonzero(made.area[:, axis] != made.area[:, axis + 2])
        in_frame = total * (0.15 if len(strong) else 1.0)
        arm = made.centre[columns, axis] - made.centre[columns, axis].mean()
        case[columns, 0] = in_frame * max(height - 2.0, 0) * arm**3 / (arm**4).sum()
        case[columns, 1 + axis] = in_frame / columns.sum()
        case[columns, 3 + axis] = 2.0 * in_frame / columns.sum()
        for wall in strong:
            force = 0.85 * total / len(strong)
            moment, coupled = 0.6 * force * height, 0.0 if wall_length else 0.6
            case[wall, [1 + axis, 3 + axis]] = force, (1 - coupled) * moment
            ends = [
                np.flatnonzero((made.area == np.tile(end, 2)).all(axis=1))[0]
                for end in made.area[wall].reshape(2, 2)
            ]
            case[ends, 0] += np.array([-1, 1]) * coupled * moment / np.ptp(made.centre[ends, axis])
    shares = np.array([[1, 0.3], [1, -0.3], [0.3, 1], [-0.3, 1]])
    return replace(made, seismic=np.tensordot(shares, pure, 1))


def round_trip(foundation):
    return Foundation.model_validate_json(foundation.model_dump_json(exclude_defaults=True))


def failures(foundation, made, site):
    """The checks that fail after a round trip through the file, with their worst member and ratio."""
    foundation = round_trip(foundation)
    return {
        check.name: (
            member_name(foundation, check.element, check.members[check.ratio.argmax()]),
            round(check.worst, 3),
        )
        for check in check_foundation(foundation, made, site)
        if not check.passes
    }


def random_frame(seed, most_storeys=6, most_shear=0.3):
    """An old frame and its retrofit: uneven bays, perhaps an L, jackets, and walls in any bays."""
    random = np.random.default_rng(seed)
    x, y = (random.choice([2.4, 4.0, 4.73, 5.5, 7.0], random.integers(2, 6)).tolist() for _ in "xy")
    panels = np.ones((len(x), len(y)), bool)
    if random.random() < 0.4:
        panels[random.integers(1, len(x)) :, random.integers(1, len(y)) :] = False
    walls = set()
    for i, j in random.permutation(np.argwhere(panels))[: random.choice([0, 2, 3])].tolist():
        walls |= {str(Area(i, j, i + 1, j)), str(Area(i + 1, j, i + 1, j + 1))}
    common = {"x": x, "y": y, "panels": panels, "storeys": int(random.integers(2, most_storeys + 1))}
    shear = random.uniform(0.05, most_shear)
    old = frame(**common, shear=0.05)
    new = frame(
        **common,
        shear=shear,
        walls=sorted(walls),
        jackets=random.choice([0.3, 1.0]),
        wall_length=random.choice([None, None, 1.5]),
    )
    site = ground(
        random.uniform(120, 300),
        ductility=random.choice(["DMI", "DMO", "DES"]),
        existing_factor=random.choice([1.0, 0.8, 0.64]),
    )
    return old, new, site


def footing(**changes):
    """A sound 2 m square footing under A1. Its effective depth is 0.6 - 0.075 - 0.6 / 15 = 0.485 m."""
    bars = dict.fromkeys(("bottom_x_mm", "bottom_y_mm"), "19.1@200")
    keys = {"at": "A1", "new": True, "size_m": "2x2", "thickness_mm": 600, "depth_m": 1.0}
    return keys | {"fc_mpa": 21, "fy_mpa": 420} | bars | changes


def tie_beam(**changes):
    keys = {"at": "A1-B1", "new": True, "section_mm": "300x300", "fc_mpa": 21, "fy_mpa": 420}
    return keys | {"bars": 4, "bar_mm": 15.9, "hoops_mm": "9.5@150"} | changes


def checked(members, footings, ties=(), site=None, **grid):
    foundation = Foundation(footings=footings, tie_beams=list(ties))
    checks = check_foundation(foundation, supports(members, **grid), site or ground())
    return {check.name: check for check in checks}


def worst(check):
    """Demand and capacity of the governing member."""
    row = check.ratio.argmax()
    return float(check.demand[row]), float(check.capacity[row])
