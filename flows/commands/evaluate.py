"""`riostra evaluate`."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeElapsedColumn

from configs.results import BuildingResult
from costing.budget import example_note
from flows.commands.wording import show_ignored, tally
from flows.errors import NOTHING_RUN, exit_status
from flows.evaluation import RESULTS_NAME, WORKBOOK_NAME, Inputs, evaluate
from flows.output_folder import Publication
from flows.run_log import LOG_NAME
from flows.terminal import complain, console, show, show_list, show_table
from reports.translation import label
from reports.workbook.portfolio import verdict_of
from tasks.folder_names import BUILDINGS

_MOST_ROWS = 25


def run(inputs: Inputs, out: Path, workers: int | None, time_limit_s: float) -> int:
    with _progress(len(inputs.entries)) as advance:
        results, publication = evaluate(inputs, out, workers, time_limit_s, advance)
    statuses = [result.status for result in results]
    _show_results(results, inputs.book.currency)
    show_ignored(inputs.entries)
    show(f"\n{tally(statuses)}", "bold")
    if any(result.as_is and result.as_is.basis == "screening" for result in results):
        show("A screening rests on assumed data and never shows that a building is safe.")
    if inputs.book.example:
        show(example_note())
    _show_files(out, publication, "failed" in statuses)
    for problem in publication.problems:
        complain(problem)
    return NOTHING_RUN if publication.problems else exit_status(statuses)


@contextmanager
def _progress(rows: int) -> Iterator[Callable[[float], None]]:
    screen = console(errors=True)
    if not screen.is_interactive:
        screen.print("Evaluating...")
        yield lambda share: None
        return
    columns = (TextColumn("Evaluating"), BarColumn(), TaskProgressColumn(), TimeElapsedColumn())
    with Progress(*columns, console=screen, transient=True) as progress:
        yield partial(progress.advance, progress.add_task("", total=rows))


def _show_results(results: list[BuildingResult], currency: str) -> None:
    headers = ["Building", "As it stands", "Recommended", f"Total cost ({currency})", "Per m2"]
    show_table(headers, map(_row, results[:_MOST_ROWS]), figures=2)
    if len(results) > _MOST_ROWS:
        show(f" and {len(results) - _MOST_ROWS} more")
    lost = [f"{each.id} ({each.status}): {each.message}" for each in results if each.status != "ok"]
    show_list("Not evaluated in full", _first_of(lost))


def _first_of(lines: Sequence[str]) -> list[str]:
    rest = len(lines) - _MOST_ROWS
    return [*lines[:_MOST_ROWS], f"and {rest} more"] if rest > 0 else list(lines)


def _row(result: BuildingResult) -> list[str]:
    as_is = result.as_is
    if as_is is None:
        return [result.id, label(result.status, "en")]
    verdict = label(verdict_of(as_is) if as_is.state == "existing" else "planned", "en")
    for option in result.options:
        if option.system == result.recommended and option.total_cost is not None:
            costs = (option.total_cost, option.total_cost / as_is.floor_area_m2)
            return [result.id, verdict, option.system, *(f"{cost:,.0f}" for cost in costs)]
    otherwise = "failed" if result.status == "failed" else "no-feasible-option"
    return [result.id, verdict, label(result.recommended or otherwise, "en")]


def _show_files(out: Path, publication: Publication, failures: bool) -> None:
    show()
    for title, name in (("Workbook", WORKBOOK_NAME), ("Results", RESULTS_NAME)):
        if name in publication.placed:
            show(f"{title + ':':<11}{out / name}")
    if any(name.startswith(f"{BUILDINGS}/") for name in publication.placed):
        show(f"Buildings: {out / BUILDINGS}")
    if (failures or publication.problems) and (out / LOG_NAME).exists():
        show(f"Log:       {out / LOG_NAME}")
    show_list(
        "Files that you had written or edited were renamed, not replaced",
        [f"{old} is now {new.name}" for old, new in publication.set_aside],
    )
