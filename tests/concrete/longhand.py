"""Section strengths and load combinations written out in N and mm, sharing nothing with the product."""

from scipy.optimize import brentq

# Layers of (depth, area). The column of buildings.py has its bars 40 + 12.7 + 11.1 mm from each face.
COLUMN = {"b": 500, "h": 500, "layers": [(63.8, 1548), (187.9, 774), (312.1, 774), (436.2, 1548)]}
OLD_COLUMN = {"b": 300, "h": 300, "layers": [(55.95, 568), (244.05, 568)], "fc": 17.5, "fy": 280}


def _resultants(c, b, h, layers, fc, fy):
    """For concrete up to 28 MPa, where the stress block is 0.85 c deep."""
    a = min(0.85 * c, h)
    axial = 0.85 * fc * a * b
    moment = axial * (h - a) / 2
    for depth, area in layers:
        stress = max(-fy, min(fy, 600 * (c - depth) / c)) - (0.85 * fc if depth < a else 0)
        axial, moment = axial + stress * area, moment + stress * area * (h / 2 - depth)
    return axial, moment


def neutral_depth(axial_kn, b, h, layers, fc=28, fy=420):
    return brentq(lambda c: _resultants(c, b, h, layers, fc, fy)[0] - 1000 * axial_kn, 1e-3, 10 * h)


def moment_strength(axial_kn, b, h, layers, fc=28, fy=420):
    """Nominal, in kN m."""
    return _resultants(neutral_depth(axial_kn, b, h, layers, fc, fy), b, h, layers, fc, fy)[1] / 1e6


def shaken(force):
    """E with 30 % from the other direction, of a force given as (dead, live, E along x, E along y)."""
    along_x, along_y = abs(force[2]), abs(force[3])
    return max(along_x + 0.3 * along_y, along_y + 0.3 * along_x)


def with_earthquake(force, times=1):
    """The least and the greatest of 1.2 D + L + E and 0.9 D + E."""
    gravity = 1.2 * force[0] + force[1], 0.9 * force[0]
    return min(gravity) - times * shaken(force), max(gravity) + times * shaken(force)


def largest(force, times=1):
    return max(map(abs, with_earthquake(force, times)))
