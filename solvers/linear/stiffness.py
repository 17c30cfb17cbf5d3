"""Axes and stiffness of Timoshenko members."""

import numpy as np

from solvers.arrays import BoolArray, FloatArray
from solvers.linear.frame import RX, RY, RZ, UX, UY, UZ, Frame


def _directions(frame: Frame) -> FloatArray:
    return (frame.nodes[frame.members.end] - frame.nodes[frame.members.start]) / frame.lengths[:, None]


def is_vertical(frame: Frame) -> BoolArray:
    return np.abs(_directions(frame)[:, 2]) > 1 - 1e-9


def rotations(frame: Frame) -> FloatArray:
    """[member, local axis, global axis]."""
    x = _directions(frame)
    y = np.cross([0.0, 0.0, 1.0], x)
    y[is_vertical(frame)] = (0.0, 1.0, 0.0)
    y /= np.linalg.norm(y, axis=1, keepdims=True)
    return np.stack([x, y, np.cross(x, y)], axis=1)


def local_stiffness(frame: Frame) -> FloatArray:
    """[member, 12, 12]."""
    members, length = frame.members, frame.lengths
    stiffness = np.zeros((len(members), 12, 12))

    def couple(first: int, second: int, value: FloatArray) -> None:
        stiffness[:, first, second] = stiffness[:, second, first] = value

    for freedom, rigidity in (
        (UX, members.elastic_modulus * members.area),
        (RX, members.shear_modulus * members.torsion_constant),
    ):
        couple(freedom, freedom, rigidity / length)
        couple(freedom + 6, freedom + 6, rigidity / length)
        couple(freedom, freedom + 6, -rigidity / length)
    for shift, turn, inertia, sign in ((UY, RZ, members.inertia_z, 1), (UZ, RY, members.inertia_y, -1)):
        flexural = members.elastic_modulus * inertia
        shear = 12 * flexural / (members.shear_modulus * members.shear_area * length**2)
        base = flexural / (length * (1 + shear))
        for end in (0, 6):
            couple(shift + end, shift + end, 12 * base / length**2)
            couple(turn + end, turn + end, (4 + shear) * base)
            couple(shift, turn + end, sign * 6 * base / length)
            couple(shift + 6, turn + end, -sign * 6 * base / length)
        couple(shift, shift + 6, -12 * base / length**2)
        couple(turn, turn + 6, (2 - shear) * base)
    return stiffness


def rectangle_torsion_constant(width: FloatArray, depth: FloatArray) -> FloatArray:
    """Saint-Venant's constant of a solid rectangle (Roark's approximation)."""
    long, short = np.maximum(width, depth), np.minimum(width, depth)
    return long * short**3 * (1 / 3 - 0.21 * short / long * (1 - (short / long) ** 4 / 12))
