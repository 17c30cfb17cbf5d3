"""A building modelled in OpenSees straight from its description: `python described_frame.py IN.json OUT.json`.

Written apart from Riostra's model builder, and unlike it where there is a choice: force-based elements, floor
mass at Gauss points tied to a node at the origin, slab loads on finely divided beams, OpenSees's own eigen
solver and its own P-delta transformation.
"""

import json
import re
import runpy
import sys
from collections import defaultdict
from itertools import pairwise, product
from pathlib import Path

import numpy as np

G, CONCRETE = 9.80665, 24.0
SEGMENTS = 40
NUDGE = 1e-4  # lateral loads this small leave the axial forces of P-delta as gravity set them


def covers(rule, storey, first, last):
    if "storeys" in rule:
        levels = [int(text) for text in str(rule["storeys"]).split("-")]
        if not levels[0] <= storey + 1 <= levels[-1]:
            return False
    for area in rule.get("at", []):
        points = [(ord(letter) - 65, int(number) - 1) for letter, number in re.findall(r"(\D)(\d)", area)]
        if all(points[0][axis] <= first[axis] and last[axis] <= points[-1][axis] for axis in (0, 1)):
            return True
    return "at" not in rule


def merged(rules, *where):
    return {key: value for rule in rules if covers(rule, *where) for key, value in rule.items()}


def sides(rule):
    return [float(text) / 1000 for text in rule["section_mm"].split("x")]


def saint_venant(first, second):
    """The series solution for a rectangle (Timoshenko and Goodier, Theory of Elasticity)."""
    short, long = sorted((first, second))
    series = sum(np.tanh(n * np.pi * long / (2 * short)) / n**5 for n in range(1, 40, 2))
    return long * short**3 / 3 * (1 - 192 * short / (np.pi**5 * long) * series)


class Described:
    def __init__(self, ops, building):
        self.ops, self.building = ops, building
        lengths = (building["grid"]["x_m"], building["grid"]["y_m"], building["storeys_m"])
        self.x, self.y, self.z = (np.cumsum([0.0, *each]).tolist() for each in lengths)
        self.storeys = len(self.z) - 1
        self.rigid = self.storeys - (building["roof"] == "light")
        self.panels = [
            (s, i, j)
            for s, i, j in product(*(range(len(each)) for each in (lengths[2], *lengths[:2])))
            if not any(covers(void, s, (i, j), (i + 1, j + 1)) for void in building["voids"])
        ]
        self.columns, self.beams = set(), defaultdict(list)  # a beam keeps the widths of the panels beside it
        for s, i, j in self.panels:
            self.columns |= {(s, point) for point in product((i, i + 1), (j, j + 1))}
            for side in (0, 1):
                self.beams[s, (i, j + side), (i + 1, j + side)].append(lengths[1][j])
                self.beams[s, (i + side, j), (i + side, j + 1)].append(lengths[0][i])

    def point(self, level, at):
        return np.array([self.x[at[0]], self.y[at[1]], self.z[level]])

    def node(self, point):
        key = tuple(np.round(point, 7).tolist())
        if key not in self.nodes:
            self.nodes[key] = len(self.nodes) + 1
            self.ops.node(self.nodes[key], *key)
        return self.nodes[key]

    def bar(self, start, end, along_y, along_z, fc, cracked, transformation, stiff=1.0):
        self.count += 1
        share = cracked if self.building["analysis"]["stiffness"] == "cracked" else 1.0
        modulus, area = 4.7e6 * fc**0.5, along_y * along_z
        inertias = share * area * along_y**2 / 12, stiff * share * area * along_z**2 / 12
        torsion = float(saint_venant(along_y, along_z))
        self.ops.section(
            "Elastic", self.count, modulus, area, *inertias, modulus / 2.4, torsion, 5 / 6, stiff * 5 / 6
        )
        self.ops.beamIntegration("Lobatto", self.count, self.count, 3)
        self.ops.element(
            "forceBeamColumn", self.count, self.node(start), self.node(end), transformation, self.count
        )
        return self.count

    def upright(self, storey, foot, side_x, side_y, fc, cracked):
        head = np.array([*foot[:2], self.z[storey + 1]])
        tag = self.bar(foot, head, side_y, side_x, fc, cracked, 1)
        self.uprights.append({"tag": tag, "storey": storey, "at": head[:2].tolist(), "ends": (foot, head)})
        weight = CONCRETE * side_x * side_y
        self.line_loads.append((tag, "axial", weight, 0.0))
        for end in (foot, head):
            self.lumped[self.node(end)] += (weight * (head[2] - foot[2]) / 2, 0.0)

    def pressures(self, storey):
        prefix = "roof_" if storey == self.storeys - 1 else ""
        return np.array([self.building["loads"][f"{prefix}{kind}_kpa"] for kind in ("dead", "live")])

    def tributary_width(self, widths, axis, length, start, end):
        """The mean over a piece of beam. Each point of a slab goes to the nearest beam that carries it."""
        if self.building["slab_span"] != "two-way":
            return sum(widths) / 2 * (self.building["slab_span"] != "xy"[axis])
        places = start + (end - start) * (np.arange(400) + 0.5) / 400
        return sum(np.minimum(np.minimum(places, length - places), width / 2).mean() for width in widths)

    def bay(self, storey, first, last, widths, segments):
        axis, rule = int(first[0] == last[0]), merged(self.building["beams"], storey, first, last)
        near, far = self.point(storey + 1, first), self.point(storey + 1, last)
        length, held = float((far - near)[axis]), 0.0
        if wall := merged(self.building["walls"], storey, first, last):
            faces = (
                sum(sides(merged(self.building["columns"], storey, at, at))[axis] for at in (first, last)) / 2
            )
            size = wall.get("length_m", length - faces), wall["thickness_mm"] / 1000
            foot = np.array([*(near + far)[:2] / 2, self.z[storey]])
            self.upright(storey, foot, size[axis], size[1 - axis], wall["fc_mpa"], 0.35)
            held = wall.get("length_m", length)
            cuts = sorted({0.0, (length - held) / 2, length / 2, (length + held) / 2, length})
        else:
            cuts = np.linspace(0, length, segments + 1).tolist()
        width, depth = sides(rule)
        tags = []
        for start, end in pairwise(cuts):
            ends = [near + (far - near) * place / length for place in (start, end)]
            in_wall = abs(start + end - length) < held
            tags.append(self.bar(*ends, width, depth, rule["fc_mpa"], 0.35, 2, 1e7 if in_wall else 1.0))
            load = self.pressures(storey) * self.tributary_width(widths, axis, length, start, end)
            load[0] += CONCRETE * width * depth
            self.line_loads.append((tags[-1], "across", *load.tolist()))
            for point in ends:
                self.lumped[self.node(point)] += load * (end - start) / 2
        if not wall:
            self.spans.append(
                {"tags": tags, "storey": storey, "at": ((near + far) / 2)[:2].tolist(), "axis": axis}
            )

    def build(self, segments, p_delta):
        ops = self.ops
        ops.wipe()
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        ops.geomTransf("PDelta" if p_delta else "Linear", 1, 1, 0, 0)
        ops.geomTransf("Linear", 2, 0, 0, 1)
        self.nodes, self.count, self.uprights, self.spans, self.line_loads = {}, 0, [], [], []
        self.lumped = defaultdict(
            lambda: np.zeros(2)
        )  # dead and live load, half to each end of every element
        for storey, at in sorted(self.columns):
            rule = merged(self.building["columns"], storey, at, at)
            self.upright(storey, self.point(storey, at), *sides(rule), rule["fc_mpa"], 0.70)
        for bay, widths in self.beams.items():
            self.bay(*bay, widths, segments)
        levels = [self.at_level(level) for level in range(self.storeys + 1)]
        for tag in levels[0]:
            ops.fix(tag, 1, 1, 1, 1, 1, 1)
        self.masses, self.origins = [], []  # (node, storey, x, y, mass)
        for storey, tags in enumerate(levels[1:]):
            self.floor(storey, tags)
        ops.constraints("Transformation")
        ops.numberer("RCM")
        ops.system("UmfPack")
        ops.test("FixedNumIter", 3)
        ops.algorithm("Newton")
        ops.integrator("LoadControl", 1.0)
        ops.analysis("Static")

    def at_level(self, level):
        return [tag for point, tag in self.nodes.items() if abs(point[2] - self.z[level]) < 1e-6]

    def loose_node(self, storey, x, y):
        tag = 10**6 + len(self.masses) + len(self.origins)
        self.ops.node(tag, x, y, round(self.z[storey + 1], 7))
        self.ops.fix(tag, 0, 0, 1, 1, 1, 0)
        return tag

    def floor(self, storey, tags):
        def add_mass(tag, mass):
            self.ops.mass(tag, mass, mass, 0.0, 0.0, 0.0, 0.0)
            self.masses.append((tag, storey, *self.ops.nodeCoord(tag)[:2], mass))

        if storey >= self.rigid:
            for tag in tags:
                add_mass(tag, float(self.lumped[tag][0]) / G)
            return
        cells = [(self.x[i : i + 2], self.y[j : j + 2]) for s, i, j in self.panels if s == storey]
        per_area = sum(self.lumped[tag][0] for tag in tags) / G / sum(np.ptp(x) * np.ptp(y) for x, y in cells)
        for (x, y), u, v in product(cells, *[(-(12**-0.5), 12**-0.5)] * 2):
            place = float(np.mean(x) + u * np.ptp(x)), float(np.mean(y) + v * np.ptp(y))
            tags = [*tags, self.loose_node(storey, *place)]
            add_mass(tags[-1], float(per_area * np.ptp(x) * np.ptp(y) / 4))
        self.origins.append(self.loose_node(storey, 0.0, 0.0))
        self.ops.rigidDiaphragm(3, self.origins[-1], *tags)

    def state(self):
        """Forces are those that the nodes exert on a member, in global axes."""
        ops = self.ops
        return {
            "origins": [[ops.nodeDisp(tag, freedom) for freedom in (1, 2, 6)] for tag in self.origins],
            "masses": [ops.nodeDisp(row[0])[:2] for row in self.masses],
            "sway": [[ops.nodeDisp(self.node(end))[:2] for end in each["ends"]] for each in self.uprights],
            "uprights": [ops.eleForce(each["tag"]) for each in self.uprights],
            "spans": [ops.eleForce(s["tags"][0])[:6] + ops.eleForce(s["tags"][-1])[6:] for s in self.spans],
            "midspans": [ops.eleForce(s["tags"][len(s["tags"]) // 2])[:6] for s in self.spans],
        }

    def start_pattern(self, tag):
        self.ops.timeSeries("Constant", tag)
        self.ops.pattern("Plain", tag, tag)

    def solved(self):
        assert self.ops.analyze(1) == 0
        return self.state()

    def gravity(self, case):
        self.build(SEGMENTS, p_delta=False)
        self.start_pattern(1)
        for tag, way, *loads in self.line_loads:
            along_z_x = (0.0, -loads[case]) if way == "axial" else (-loads[case], 0.0)
            self.ops.eleLoad("-ele", tag, "-type", "-beamUniform", 0.0, *along_z_x)
        return self.solved()

    def lateral(self):
        ops, p_delta = self.ops, self.building["analysis"]["p_delta"]
        self.build(1, p_delta)
        self.start_pattern(1)
        for tag, loads in self.lumped.items():
            ops.load(tag, 0.0, 0.0, -float(loads.sum()) * p_delta, 0.0, 0.0, 0.0)
        at_rest = self.solved()
        nodes, storeys, _, _, masses = (np.array(column) for column in zip(*self.masses, strict=True))
        squares = ops.eigen("-fullGenLapack", 3 * self.rigid + 2 * int((storeys >= self.rigid).sum()))
        shapes = np.array(
            [[ops.nodeEigenvector(n, m + 1)[:2] for n in nodes.tolist()] for m in range(len(squares))]
        )
        shapes /= np.sqrt(np.einsum("mna,n->m", shapes**2, masses))[:, None, None]
        tags = iter(range(2, 10**6))

        def per_unit(loads):
            self.start_pattern(tag := next(tags))
            size = NUDGE * G * masses.sum() / sum(np.abs(load).sum() for load in loads.values())
            for node, load in loads.items():
                ops.load(node, *(size * np.array(load)).tolist())
            state = self.solved()
            ops.remove("loadPattern", tag)
            return {name: (np.subtract(state[name], at_rest[name]) / size).tolist() for name in state}

        def shaken(accelerations):
            forces = masses[:, None] * accelerations
            return per_unit(
                {n: [*force, 0, 0, 0, 0] for n, force in zip(nodes.tolist(), forces, strict=True)}
            )

        floors = [(storeys == s)[:, None] / masses[storeys == s].sum() for s in range(self.storeys)]
        return {
            "squares": squares,
            "shapes": shapes.tolist(),
            "modes": [shaken(square * shape) for square, shape in zip(squares, shapes, strict=True)],
            "pushes": [[shaken(floor * direction) for floor in floors] for direction in np.eye(2)],
            "twists": [per_unit({origin: [0, 0, 0, 0, 0, 1]}) for origin in self.origins],
            "masses": [row[1:] for row in self.masses],
            "upright_places": [[each["storey"], *each["at"]] for each in self.uprights],
            "span_places": [[each["storey"], *each["at"]] for each in self.spans],
            "span_axes": [each["axis"] for each in self.spans],
        }


if __name__ == "__main__":
    loader = runpy.run_path(str(Path(__file__).parents[2] / "solvers" / "linear" / "opensees_child.py"))
    model = Described(loader["load_opensees"](), json.loads(Path(sys.argv[1]).read_text()))
    answer = {"dead": model.gravity(0), "live": model.gravity(1), **model.lateral()}
    Path(sys.argv[2]).write_text(json.dumps(answer))
