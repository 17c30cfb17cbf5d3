"""Seeded columns and walls, and how far their tabulated strengths lie from concreteproperties'."""

from dataclasses import replace

import numpy as np
from concreteproperties import stress_strain_profile as profiles
from concreteproperties.concrete_section import ConcreteSection
from concreteproperties.material import Concrete, SteelBar
from concreteproperties.pre import add_bar
from sectionproperties.pre.library import rectangular_section

from solvers.concrete.column_strength import column_surfaces
from solvers.concrete.wall_strength import wall_surfaces
from solvers.model.members import Columns, ColumnSection, WallSection

BAR_AREAS = {9.5: 71, 12.7: 129, 15.9: 199, 19.1: 284, 22.2: 387, 25.4: 510, 32.3: 819}  # Table C.3.5.3-2
COVER, TIE = 40, 9.5
TOLERANCE = 0.01


class Oracle:
    """A rectangle in N and mm, centred on the origin, by NSR-10 C.10.2. Bars are (x, y, area)."""

    def __init__(self, side_x, side_y, fc, fy, bars):
        beta = min(0.85, max(0.65, 0.85 - 0.05 * (fc - 28) / 7))
        block = profiles.RectangularStressBlock(fc, alpha=0.85, gamma=beta, ultimate_strain=0.003)
        concrete = Concrete("concrete", 2.4e-6, profiles.ConcreteLinear(25e3), "grey", block, 0.0)
        steel = SteelBar("steel", 7.85e-6, profiles.SteelElasticPlastic(fy, 200e3, 10.0), "black")
        geometry = rectangular_section(d=side_y, b=side_x, material=concrete)
        geometry = geometry.shift_section(-side_x / 2, -side_y / 2)
        for x, y, area in bars:
            geometry = add_bar(geometry, area, steel, x, y, n=8)
        self.section = ConcreteSection(geometry, moment_centroid=(0.0, 0.0))
        self.half, self.bars, self.fy = np.array([side_x, side_y]) / 2, np.array(bars), fy
        steel_area = self.bars[:, 2].sum()
        self.tension = fy * steel_area
        self.squash = 0.85 * fc * (side_x * side_y - steel_area) + self.tension

    def failure(self, share, angle):
        """P, Mx, My in kN and m, and phi (C.9.3.2). An angle of zero strains the section along y.

        `share` is of the squash load, or of the bars' yield force if negative.
        """
        axial = share * (self.squash if share > 0 else self.tension)
        found = self.section.ultimate_bending_capacity(theta=angle, n=axial)
        normal = np.array([-np.sin(angle), np.cos(angle)])
        farthest = self.half @ np.abs(normal) - (self.bars[:, :2] @ normal).min()
        phi = np.interp(0.003 * (farthest / found.d_n - 1), (self.fy / 200e3, 0.005), (0.65, 0.90))
        return found.n / 1e3, abs(found.m_y) / 1e6, abs(found.m_x) / 1e6, phi


def _row(kind, **values):
    return replace(kind.zeros(1), **{name: np.array([float(value)]) for name, value in values.items()})


def random_column(rng):
    """Its oracle, and its nominal and design surfaces."""
    while True:
        side_x = 50 * int(rng.integers(5, 17))
        side_y = side_x if rng.random() < 0.4 else 50 * int(rng.integers(5, 25))
        bar = float(rng.choice(list(BAR_AREAS)[1:]))
        counts = [int(rng.integers(2, side // 120 + 2)) for side in (side_x, side_y)]
        if 0.01 <= (2 * sum(counts) - 4) * BAR_AREAS[bar] / (side_x * side_y) <= 0.04:
            break
    fc, fy = float(rng.choice([14, 17, 21, 28, 35, 42, 56])), float(rng.choice([240, 280, 420, 520]))
    reach_x, reach_y = (side / 2 - COVER - TIE - bar / 2 for side in (side_x, side_y))
    places = [(x, sense * reach_y) for x in np.linspace(-reach_x, reach_x, counts[0]) for sense in (1, -1)]
    places += [
        (sense * reach_x, y) for y in np.linspace(-reach_y, reach_y, counts[1])[1:-1] for sense in (1, -1)
    ]
    section = _row(
        ColumnSection,
        side_x=side_x / 1e3,
        side_y=side_y / 1e3,
        fc=fc * 1e3,
        fy=fy * 1e3,
        bars_x=counts[0],
        bars_y=counts[1],
        bar=bar / 1e3,
        tie=TIE / 1e3,
    )
    columns = Columns(
        *np.zeros((3, 1), dtype=int), np.array([True]), section, ColumnSection.zeros(1), np.zeros(1)
    )
    oracle = Oracle(side_x, side_y, fc, fy, [(x, y, BAR_AREAS[bar]) for x, y in places])
    return oracle, *(column_surfaces(columns, 1.0, np.array([with_phi])) for with_phi in (False, True))


def random_wall(rng):
    """With its bars one by one, where Riostra spreads them. Half of the walls have boundary zones."""
    thickness, spacing = int(rng.choice([200, 250, 350])), int(rng.choice([200, 250, 300]))
    web_bars, web_bar = int(rng.integers(6, 15)), float(rng.choice([9.5, 12.7, 15.9]))
    pairs, end_bar = int(rng.choice([0, 0, 3, 4])), float(rng.choice([19.1, 25.4]))
    fc, fy = float(rng.choice([21, 28, 35])), float(rng.choice([280, 420]))
    web, boundary = web_bars * spacing, 130 * pairs
    length = web + 2 * boundary
    along = [((k + 0.5) * spacing - web / 2, web_bar) for k in range(web_bars)]
    for from_end in np.linspace(60, boundary - 40, pairs):
        along += [(sense * (length / 2 - from_end), end_bar) for sense in (1, -1)]
    bars = [(x, sense * (thickness / 2 - 60), BAR_AREAS[bar]) for x, bar in along for sense in (1, -1)]
    section = _row(
        WallSection,
        thickness=thickness / 1e3,
        fc=fc * 1e3,
        fy=fy * 1e3,
        vertical_bar=web_bar / 1e3,
        vertical_spacing=spacing / 1e3,
        horizontal_bar=0.0095,
        horizontal_spacing=0.2,
        curtains=2,
        boundary_length=boundary / 1e3,
        boundary_bars=2 * pairs,
        boundary_bar=end_bar / 1e3,
    )
    surfaces = (wall_surfaces(section, np.array([length / 1e3]), np.array([phi])) for phi in (False, True))
    return Oracle(length, thickness, fc, fy, bars), *surfaces


def errors(seed, member, points):
    """Signed errors of the strength by kind, positive where Riostra gives more. Loads run from tension to the cap."""
    rng = np.random.default_rng(seed)
    oracle, nominal, design = member(rng)
    found = {}
    shares = -0.8 + 1.54 * (np.arange(points) + rng.random(points)) / points
    for share in shares.tolist():
        angles = {"uniaxial": np.pi / 2}
        if member is random_column:
            angles = {"uniaxial": float(rng.choice([0, np.pi / 2])), "biaxial": rng.uniform(0.02, 1.55)}
        for kind, angle in angles.items():
            *load, phi = oracle.failure(share, angle)
            load = np.array(load)[:, None]
            found.setdefault(f"{kind}, nominal", []).append(1 / nominal.ratio(*load).item() - 1)
            # A wall's phi hangs on where its last bar lies, which its table does not say.
            if member is random_column and phi * share < 0.65 * 0.75:
                found.setdefault(f"{kind}, with phi", []).append(1 / design.ratio(*phi * load).item() - 1)
            if kind == "uniaxial":
                axis = int(angle == 0)
                moment = nominal.nominal_moment(load[0])[axis].item()
                found.setdefault("moment at a given axial force", []).append(moment / load[1 + axis, 0] - 1)
    return found
