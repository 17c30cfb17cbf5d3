"""OpenSees stays in its own process, and each way that it fails ends in a message."""

import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import pytest

from solvers.linear import builtin, opensees
from tests.linear.frames import frame_of, grid, section

needs_opensees = pytest.mark.skipif(find_spec("openseespy") is None, reason="needs the opensees extra")


def post():
    bars = [(0, 1, section(2e7, 0.1, 1e-3, 2e-3, torsion=1e-3))]
    return frame_of([(0, 0, 0), (0, 0, 3)], bars, node_masses=[(0, 0, 0), (5, 5, 0)], fixed=[0])


@pytest.fixture
def stand_in(tmp_path, monkeypatch):
    """Puts a module of the given text first on the child's path."""

    def write(name, text):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_text(text)
        monkeypatch.setenv("PYTHONPATH", str(tmp_path))

    return write


@needs_opensees
def test_it_is_silent_and_ignores_the_modules_of_the_users_folder(tmp_path, monkeypatch, capfd):
    for name in ("solvers", "numpy", "openseespy"):
        (tmp_path / name).mkdir()
        (tmp_path / name / "__init__.py").write_text("raise SystemExit(9)")
    monkeypatch.chdir(tmp_path)
    assert opensees.solve(post()).periods == pytest.approx(builtin.solve(post()).periods)
    assert capfd.readouterr() == ("", "")
    assert len(list(tmp_path.iterdir())) == 3


def test_importing_it_loads_neither_opensees_nor_the_builtin_kernel():
    code = "import sys, solvers.linear.opensees; print(*sys.modules)"
    root = Path(__file__).parents[2]
    run = subprocess.run([sys.executable, "-c", code], cwd=root, capture_output=True, text=True, check=True)
    loaded = set(run.stdout.split())
    assert "solvers.linear.opensees" in loaded
    assert not loaded & {"openseespy", "solvers.linear.stiffness", "solvers.linear.builtin"}


@needs_opensees
def test_a_floor_that_is_not_level_is_refused_rather_than_left_loose(capfd):
    member = section(2e7, 0.1, 1e-3, torsion=1e-3)
    nodes, bars = grid([0, 5], [0], [3], lambda *_: member, lambda _: member)
    frame = frame_of(nodes, bars, [(2.5, 0)], [(5, 5, 5)])
    frame.nodes[-1, 2] += 0.01
    with pytest.raises(opensees.OpenSeesError, match="crashed"):
        opensees.solve(frame)
    assert capfd.readouterr() == ("", "")


def test_not_installed(stand_in):
    stand_in("sitecustomize.py", "import sys\nsys.modules['openseespy'] = None")
    with pytest.raises(opensees.OpenSeesError, match=r"not installed.*opensees extra"):
        opensees.solve(post())


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("raise RuntimeError('Failed to import openseespy on Linux.')", "does not load"),
        ("import os\nos._exit(255)", "crashed.*255"),
        ("import os\nos._exit(0)", "crashed"),
    ],
)
def test_a_broken_installation(stand_in, text, message):
    stand_in("openseespy/__init__.py", text)
    with pytest.raises(opensees.OpenSeesError, match=message):
        opensees.solve(post())


def test_a_run_that_hangs_is_stopped(stand_in, monkeypatch):
    stand_in("openseespy/__init__.py", "import time\ntime.sleep(600)")
    monkeypatch.setattr(opensees, "TIME_LIMIT_S", 0.5)
    with pytest.raises(opensees.OpenSeesError, match=r"did not finish in 0\.5 s"):
        opensees.solve(post())
