"""Each step as a Prefect task."""

from collections.abc import Callable
from typing import Any

from prefect import Task, task
from prefect.cache_policies import NO_CACHE

from tasks.steps import STEPS, Case, Evaluation, Work, summarise


class Batch:
    """A plain class, since Prefect walks every list, dataclass and model that a task is given."""

    def __init__(self, number: int, cases: list[Case], work: Work) -> None:
        self.number, self.cases, self.work = number, cases, work


def _task(name: str, function: Callable[[Batch], Any]) -> Task[[Batch], Any]:
    run_name = f"{name}-{{batch.number}}"
    return task(name=name, task_run_name=run_name, cache_policy=NO_CACHE, persist_result=False)(function)


def _over_batch(step: Callable[[list[Case], Work], list[Case]]) -> Callable[[Batch], Batch]:
    def run(batch: Batch) -> Batch:
        return Batch(batch.number, step(batch.cases, batch.work), batch.work)

    return run


def _summarise(batch: Batch) -> list[Evaluation]:
    return [summarise(case) for case in batch.cases]


TASKS = [*(_task(name, _over_batch(step)) for name, step in STEPS.items()), _task("summary", _summarise)]
