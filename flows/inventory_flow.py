"""The Prefect flow. Import it only inside `flows.prefect_session.prefect_session`."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from prefect import flow
from prefect.futures import PrefectFuture
from prefect.task_runners import ThreadPoolTaskRunner

from configs.reading.entry import Entry
from tasks.prefect_tasks import TASKS, Batch
from tasks.steps import Evaluation, Work, cases_of

# A step ends with its slowest building, so another batch keeps the workers busy meanwhile.
_BATCHES_IN_FLIGHT = 2


class Run:
    """With slots, Prefect neither walks it nor sends what it holds to the server."""

    __slots__ = ("batch_size", "entries", "keep", "stop", "work")

    def __init__(
        self,
        entries: Sequence[Entry],
        batch_size: int,
        work: Work,
        keep: Callable[[Evaluation], None],
        stop: Callable[[], None],
    ) -> None:
        self.entries, self.batch_size, self.work, self.keep, self.stop = (
            entries,
            batch_size,
            work,
            keep,
            stop,
        )


def _chain(run: Run, number: int, start: int) -> PrefectFuture[list[Evaluation]]:
    link: Any = Batch(number, cases_of(run.entries[start : start + run.batch_size]), run.work)
    for step in TASKS:
        link = step.submit(link)
    return link


def _evaluations(run: Run) -> Iterator[Evaluation]:
    in_flight: deque[PrefectFuture[list[Evaluation]]] = deque()
    for number, start in enumerate(range(0, len(run.entries), run.batch_size), 1):
        in_flight.append(_chain(run, number, start))
        if len(in_flight) == _BATCHES_IN_FLIGHT:
            yield from in_flight.popleft().result()
    for summary in in_flight:
        yield from summary.result()


@flow(
    name="riostra-evaluate",
    task_runner=ThreadPoolTaskRunner[Any](max_workers=_BATCHES_IN_FLIGHT * len(TASKS)),
    validate_parameters=False,
    persist_result=False,
)
def evaluate_inventory(run: Run) -> None:
    """Assesses, designs and prices the buildings of an inventory, batch by batch."""
    try:
        for evaluation in _evaluations(run):
            run.keep(evaluation)
    finally:
        run.stop()  # or Prefect would wait for the tasks of an interrupted run
