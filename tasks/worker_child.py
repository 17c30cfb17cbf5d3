"""A worker process: it reads pickled calls from standard input and writes their outcomes to standard output."""

import faulthandler
import importlib
import os
import pickle
import sys
from collections.abc import Callable
from queue import SimpleQueue
from threading import Thread
from typing import BinaryIO

from tasks.calls import outcome_of


def _receive(requests: BinaryIO, queue: SimpleQueue[bytes]) -> None:
    """The pipe closes when the parent ends, however it ends, and so no worker outlives it."""
    try:
        while True:
            queue.put(pickle.load(requests))
    finally:
        os._exit(0)


def _answer(request: bytes) -> object:
    call: Callable[[], object] = pickle.loads(request)
    return call()


def main() -> None:
    # The pipes move to other descriptors, where a stray print or read cannot reach them.
    requests, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    faulthandler.enable()
    queue: SimpleQueue[bytes] = SimpleQueue()
    Thread(target=_receive, args=(requests, queue), daemon=True).start()
    for module in sys.argv[1:]:
        importlib.import_module(module)
    outcome: object = None  # the first answer says that the worker is ready
    while True:
        answers.write(pickle.dumps(outcome))
        answers.flush()
        outcome = outcome_of(lambda: _answer(queue.get()))


if __name__ == "__main__":
    main()
