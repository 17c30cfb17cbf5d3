"""The same frame solved by OpenSees, as an independent check on the built-in solver.

OpenSees keeps one global model, writes to the terminal and ends its process on some input, so it runs in a
child process. It gives the gravity cases and the response to a unit load on each freedom that carries mass.
The modes follow from that flexibility: its own eigen solvers give too few of them, or take minutes.
"""

import subprocess
import sys
from dataclasses import fields
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np

from configs.messages import say
from solvers.arrays import FloatArray
from solvers.linear import opensees_child as child
from solvers.linear.frame import Frame, Solution, UnstableError

TIME_LIMIT_S = 600.0


class OpenSeesError(Exception):
    """OpenSees gave no answer. The text is ready for the user."""


def _failure(status: int) -> Exception:
    if status == child.UNSTABLE:
        return UnstableError()
    if status == child.NOT_INSTALLED:
        return OpenSeesError(
            say(
                "OpenSeesPy is not installed. Install Riostra with its opensees extra, or use --solver builtin."
            )
        )
    if status == child.NOT_LOADED:
        return OpenSeesError(
            say("OpenSeesPy is installed but does not load on this computer. Use --solver builtin.")
        )
    return OpenSeesError(
        say("OpenSees crashed on this model (exit status {status}). Use --solver builtin.", status=status)
    )


def _run(frame: Frame) -> dict[str, FloatArray]:
    parts = {
        field.name: getattr(record, field.name)
        for record in (frame, frame.members)
        for field in fields(record)
    }
    arrays: dict[str, Any] = {name: part for name, part in parts.items() if isinstance(part, np.ndarray)}
    with TemporaryDirectory(prefix="riostra-", ignore_cleanup_errors=True) as folder:
        request, answer = Path(folder, "frame.npz"), Path(folder, "responses.npz")
        np.savez(request, **arrays)
        try:
            # By its path and with -P, so that no module of the user's folder can stand in for one of ours.
            status = subprocess.run(
                [sys.executable, "-P", child.__file__, request, answer],
                stdin=subprocess.DEVNULL,
                stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,
                timeout=TIME_LIMIT_S,
                check=False,
            ).returncode
        except subprocess.TimeoutExpired:
            raise OpenSeesError(
                say(
                    "OpenSees did not finish in {seconds} s and was stopped. Use --solver builtin.",
                    seconds=f"{TIME_LIMIT_S:g}",
                )
            ) from None
        if status != 0 or not answer.exists():
            raise _failure(status)
        with np.load(answer) as responses:
            return dict(responses)


def solve(frame: Frame) -> Solution:
    """Raises UnstableError as the built-in solver does, or OpenSeesError."""
    responses = _run(frame)
    if not all(np.isfinite(values).all() for values in responses.values()):
        raise UnstableError
    flexibility, root = responses["flexibility"], np.sqrt(frame.masses)
    weighted = np.outer(root, root) * (flexibility + flexibility.T) / 2
    inverse_squares, vectors = np.linalg.eigh(weighted[root > 0][:, root > 0])
    if inverse_squares[0] <= 0:
        raise UnstableError
    inverse_squares, vectors = inverse_squares[::-1], vectors[:, ::-1]
    # A mode is the frame's deflection under that mode's own inertia forces.
    inertia = np.zeros((len(root), len(inverse_squares)))
    inertia[root > 0] = root[root > 0, None] * vectors / inverse_squares
    shapes = flexibility @ inertia
    shapes[root > 0] = vectors / root[root > 0, None]  # the same, with less round-off in the stiffest modes
    return Solution(
        circular_frequencies=inverse_squares**-0.5,
        shapes=shapes,
        modal_sway=responses["sway"] @ inertia,
        modal_forces=responses["forces"] @ inertia,
        gravity_forces=responses["gravity_forces"],
    )
