"""Tracebacks and the chatter of libraries go to a file, never to the screen."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import datetime
from pathlib import Path
from tempfile import NamedTemporaryFile

from configs.messages import InputError
from flows.errors import RunError
from tasks.calls import Fault, fault_of

LOG_NAME = "riostra.log"


@contextmanager
def run_log(draft: Path, kept: Path) -> Iterator[None]:
    """Logs to `draft`, and adds that to `kept` unless it is empty or the run was interrupted.

    An unexpected error is logged, and raised again as a RunError that names the log.
    """
    root = logging.getLogger()
    handler = logging.FileHandler(draft, encoding="utf-8", errors="replace")
    handler.setFormatter(logging.Formatter("%(levelname)s %(name)s: %(message)s"))
    root.addHandler(handler)
    logging.captureWarnings(True)
    try:
        yield
    except (InputError, RunError) as error:
        if _keep(draft, kept):
            raise RunError(f"{error} There is more in {kept}.") from None
        raise
    except Exception as error:
        fault = fault_of(error)
        root.error(fault.trace)
        raise RunError(fault.cause + f" The details are in {kept}." * _keep(draft, kept)) from None
    else:
        _keep(draft, kept)
    finally:
        logging.captureWarnings(False)
        root.removeHandler(handler)
        handler.close()


def _keep(draft: Path, kept: Path) -> bool:
    with suppress(OSError):
        if text := draft.read_bytes():
            with kept.open("ab") as log:
                log.write(f"--- Run that ended {datetime.now():%Y-%m-%d %H:%M:%S}\n".encode() + text)
            return True
    return False


def keep_trace(fault: Fault) -> str:
    """For a command with no output folder: the fault's cause, and the temporary file that has its traceback."""
    with suppress(OSError), NamedTemporaryFile(prefix="riostra-", suffix=".log", delete=False) as log:
        log.write(fault.trace.encode(errors="replace"))
        return f"{fault.cause} The details are in {log.name}."
    return fault.cause
