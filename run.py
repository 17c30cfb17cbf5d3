"""Runs Riostra from a checkout, with only Python 3.11 or later installed.

    python run.py example [OPTIONS]   evaluate the bundled inventory into ./results
    python run.py test [OPTIONS]      run the tests; options go to pytest
    python run.py lint                run ruff, mypy and import-linter
    python run.py COMMAND ...         any riostra command: evaluate, init, check, analyze

The first use installs what is needed in .venv-riostra, beside this file. Later uses find it there.
"""

import ast
import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv-riostra"
PYTHON = str(VENV / "Scripts" / "python.exe" if os.name == "nt" else VENV / "bin" / "python")
PACKAGES = ["flows", "tasks", "reports", "costing", "solvers", "configs"]
LINTERS = [
    ["-m", "ruff", "check", "."],
    ["-m", "ruff", "format", "--check", "."],
    ["-m", "mypy"],
    ["-c", "from importlinter.cli import lint_imports_command; lint_imports_command()"],
]
# uv installs several times faster than pip, but does not read pip's configuration.
UV_VARIABLES = {
    "index-url": "UV_INDEX_URL",
    "extra-index-url": "UV_EXTRA_INDEX_URL",
    "find-links": "UV_FIND_LINKS",
    "constraint": "UV_CONSTRAINT",
    "trusted-host": "UV_INSECURE_HOST",
    "cert": "SSL_CERT_FILE",
}
HARMLESS_PIP_SETTINGS = {
    "timeout",
    "default-timeout",
    "retries",
    "disable-pip-version-check",
    "root-user-action",
}
# The user's own modules must not be taken for Riostra's.
ENVIRONMENT = {name: value for name, value in os.environ.items() if name not in ("PYTHONPATH", "PYTHONHOME")}


def python(arguments, cwd=ROOT):
    """Runs the environment's Python, and gives its exit status."""
    process = subprocess.Popen([PYTHON, "-P", *arguments], cwd=cwd, env=ENVIRONMENT)
    while True:
        try:
            return process.wait()
        except KeyboardInterrupt:
            continue  # it got the Ctrl-C too, and is cleaning up


def install_step(arguments, **variables):
    """Keeps standard output clear for --json."""
    command = [PYTHON, "-P", *arguments]
    return subprocess.call(command, cwd=ROOT, env={**ENVIRONMENT, **variables}, stdout=sys.stderr) == 0


def uv_variables(pip_configuration):
    """The output of `pip config list` as uv's variables, or None if it holds something that only pip obeys."""
    scopes = ("global", "install", ":env:")  # each overrides those before it
    settings = {scope: {} for scope in scopes}
    for line in pip_configuration.splitlines():
        name, _, value = line.partition("=")
        scope, _, key = name.partition(".")
        if scope in settings:
            settings[scope][key] = ast.literal_eval(value).split()
    chosen = {key: value for scope in scopes for key, value in settings[scope].items()}
    if chosen.keys() - UV_VARIABLES.keys() - HARMLESS_PIP_SETTINGS:
        return None
    variables = {
        UV_VARIABLES[key]: ("," if key == "find-links" else " ").join(value)
        for key, value in chosen.items()
        if key in UV_VARIABLES
    }
    return {**variables, "UV_INDEX_STRATEGY": "unsafe-best-match"}  # as pip chooses among several indexes


def install(extras):
    target = ["--constraint", "constraints.txt", "--editable", f".[{','.join(extras)}]" if extras else "."]
    pip = ["-m", "pip", "install", "--disable-pip-version-check"]
    listing = subprocess.run(
        [PYTHON, "-P", "-m", "pip", "config", "list"], env=ENVIRONMENT, capture_output=True, text=True
    )
    variables = uv_variables(listing.stdout) if listing.returncode == 0 else None
    if variables is not None and install_step([*pip, "--quiet", "--only-binary", "uv", "uv"]):
        uv = ["-m", "uv", "pip", "install", "--quiet", "--python", PYTHON, "--compile-bytecode"]
        if install_step([*uv, *target], **variables):
            return True
        print("uv could not install it. Trying pip.", file=sys.stderr)
    return install_step([*pip, *target])


def make_environment():
    shutil.rmtree(VENV, ignore_errors=True)
    if subprocess.call([sys.executable, "-m", "venv", str(VENV)], stdout=sys.stderr):
        shutil.rmtree(VENV, ignore_errors=True)
        fail(f"No environment could be made in {VENV}. On Debian or Ubuntu, install python3-venv first.")


def set_up(extras):
    """Installs, unless the environment was made here from these requirements and has the extras."""
    requirements = b"".join((ROOT / name).read_bytes() for name in ("pyproject.toml", "constraints.txt"))
    key = hashlib.sha256(requirements + os.fsencode(ROOT)).hexdigest()
    stamp = VENV / "installed.txt"
    installed = stamp.read_text().split() if stamp.is_file() and Path(PYTHON).exists() else []
    if installed[:1] != [key]:
        installed = []
    elif set(extras) <= set(installed):
        return
    print(f"Installing in {VENV}. This is done once, and may take a few minutes.", file=sys.stderr)
    if not installed:
        make_environment()
    extras = sorted({*extras, *installed[1:]})
    if not install(extras):
        fail("The installation failed. Check the network and pip's configuration, and run this again.")
    install_step(["-m", "compileall", "-q", *PACKAGES])
    stamp.write_text(" ".join([key, *extras]))


def fail(message):
    print(message, file=sys.stderr)
    sys.exit(2)


def main(arguments):
    if sys.version_info < (3, 11):  # noqa: UP036
        fail(f"Riostra needs Python 3.11 or later, and this is {sys.version.split()[0]}.")
    if not arguments or arguments[0] in ("-h", "--help"):
        print(__doc__)
        return 0
    command, *rest = arguments
    set_up([command] if command in ("test", "lint") else [])
    if command == "test":
        return python(["-m", "pytest", "--numprocesses=auto", "--maxprocesses=4", "--dist=loadfile", *rest])
    if command == "lint":
        return max(abs(python(linter)) for linter in LINTERS)
    if command == "example":
        arguments = ["evaluate", "--example", *rest]
    if os.name == "posix":  # in this very process, so that a signal sent to it is cleaned up after
        os.execve(PYTHON, [PYTHON, "-P", "-m", "flows", *arguments], ENVIRONMENT)
    return python(["-m", "flows", *arguments], cwd=None)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
