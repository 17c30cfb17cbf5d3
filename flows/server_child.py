"""Prefect's server for the length of one run. It prints its port once it is ready, and ends with its parent.

Prefect can start such a server itself, but only once a flow is called, writing to the terminal, and on a
database that two first runs corrupt for each other.
"""

import os
import socket
import sqlite3
import sys
from contextlib import closing, suppress
from pathlib import Path
from shutil import copyfile
from threading import Thread


def _end_with_parent(pipe: int) -> None:
    os.read(pipe, 1)
    os._exit(0)


def _keep_copy(database: Path, blank: Path) -> None:
    """Making the tables is half of the time to start. A cache that cannot be written costs only that."""
    draft = database.with_name("blank.db")
    with suppress(OSError, sqlite3.Error):
        with closing(sqlite3.connect(database)) as source:
            source.execute("VACUUM INTO ?", (str(draft),))
        blank.parent.mkdir(parents=True, exist_ok=True)
        part = blank.with_suffix(f".{os.getpid()}.part")
        copyfile(draft, part)
        part.replace(blank)


def _start_from_copy(database: Path, blank: Path) -> bool:
    with suppress(OSError, sqlite3.Error):
        copyfile(blank, database)
        with closing(sqlite3.connect(database)) as copy:
            sound = copy.execute("PRAGMA quick_check").fetchone() == ("ok",)
            if sound and copy.execute("SELECT * FROM alembic_version").fetchone():
                return True
    database.unlink(missing_ok=True)
    return False


def main() -> None:
    # On Windows, a read that waits on descriptor 0 itself can block the loading of libraries.
    Thread(target=_end_with_parent, args=(os.dup(0),), daemon=True).start()
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    answers = os.dup(1)
    os.dup2(2, 1)

    import prefect
    import uvicorn
    from prefect.server.api.server import create_app

    database = Path(os.environ["PREFECT_HOME"], "prefect.db")
    blank = Path(sys.argv[1], f"prefect-{prefect.__version__}.db")
    copied = _start_from_copy(database, blank)
    listener = socket.create_server(("127.0.0.1", 0))

    class Server(uvicorn.Server):
        async def startup(self, sockets: list[socket.socket] | None = None) -> None:
            await super().startup(sockets)
            if self.started:
                if not copied:
                    _keep_copy(database, blank)
                os.write(answers, b"%d\n" % listener.getsockname()[1])

    app = create_app(ephemeral=True, final=True)
    Server(uvicorn.Config(app, log_level="error", lifespan="on")).run([listener])


if __name__ == "__main__":
    main()
