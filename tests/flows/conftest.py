"""Runs the command line as a user does: in a process of its own, outside the checkout."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


class Riostra:
    """The command, in a working folder with a cache and a temporary folder of its own."""

    def __init__(self, folder):
        self.folder, self.temporary = folder / "work", folder / "tmp"
        self.folder.mkdir()
        self.temporary.mkdir()
        self.marker = folder / "marker"
        self.environment = {name: value for name, value in os.environ.items() if "PREFECT" not in name} | {
            "PYTHONPATH": os.pathsep.join([str(Path(__file__).parent / "faults"), str(ROOT)]),
            "FAULT_MARKER": str(self.marker),
            "PREFECT_HOME": str(folder / "users-prefect"),
            "RIOSTRA_CACHE": str(folder / "cache"),
            "TMPDIR": str(self.temporary),
            "PYTHONUTF8": "1",
        }

    def start(self, *arguments, **variables):
        return subprocess.Popen(
            [sys.executable, "-P", "-m", "flows", *map(str, arguments)],
            cwd=self.folder,
            env=self.environment | variables,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            encoding="utf-8",
            start_new_session=True,
        )

    def finish(self, process):
        try:
            out, err = process.communicate(timeout=600)
        finally:
            process.kill()
        assert "Traceback" not in out + err
        return subprocess.CompletedProcess(process.args, process.returncode, out, err)

    def __call__(self, *arguments, **variables):
        return self.finish(self.start(*arguments, **variables))

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path

    def results(self, out):
        lines = (self.folder / out / "results.jsonl").read_text(encoding="ascii").splitlines()
        return [json.loads(line) for line in lines]


@pytest.fixture
def riostra(tmp_path):
    return Riostra(tmp_path)


@pytest.fixture(scope="module")
def shared_riostra(tmp_path_factory):
    return Riostra(tmp_path_factory.mktemp("run"))
