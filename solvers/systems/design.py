"""One option for one building."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from configs.building import Building
from configs.messages import say
from configs.results import CheckResult
from solvers.assessment.assess import Assessment, assess
from solvers.model.from_building import structure_of
from solvers.model.structure import Structure
from solvers.model.to_building import building_of
from solvers.seismic.codes import code_of
from solvers.systems.frame import Frame
from solvers.systems.search import Cost, Search
from solvers.systems.system import System
from solvers.systems.walls import WallSystem

# A new system is a module and a line here.
SYSTEMS: dict[str, System[Any]] = {"frame": Frame(), "walls": WallSystem()}
AS_GIVEN = "as-given"
_SIZES = ("column_mm", "beam_mm", "wall_thickness_mm", "walls")
_BARS = ("column_reinforcement", "beam_reinforcement", "wall_reinforcement", "new_reinforcement")
_REDESIGNED = (*_SIZES, *_BARS, "foundation", "fc_mpa", "fy_mpa", "fyt_mpa")
_GEOMETRY = ("storeys", "storey_height_m", "first_storey_height_m", "bays_x", "bays_y", "bay_x_m", "bay_y_m")


@dataclass(frozen=True)
class Design:
    building: Building | None  # the best attempt, even if it fails; none if there was nothing to try
    feasible: bool
    reason: str
    description: str


def gives_sizes(building: Building) -> bool:
    """Whether a completed building is a planned one whose own sizes make the option `as-given`."""
    return building.state == "planned" and not any(item.field in _SIZES for item in building.assumptions)


def failure_reason(checks: list[CheckResult]) -> str:
    """Names the governing check. A drift or a strength explains more than the detailing that follows from it."""
    order = ("system", "drift", "strength", "foundation", "deflection", "detailing")
    worst = min(
        (check for check in checks if not check.passes),
        key=lambda check: (order.index(check.kind), -check.ratio),
    )
    values = {"check": worst.check, "clause": worst.clause, "ratio": f"{worst.ratio:.3g}"}
    if worst.check == "system-height":
        return say(
            "The code does not permit this system and ductility class here, at this height ({clause}).",
            clause=worst.clause,
        )
    if worst.element == "building":
        return say("It fails {check} ({clause}).", check=worst.check, clause=worst.clause)
    if worst.element == "storey":
        return say(
            "It fails {check} ({clause}) in storey {storey}, with a ratio of {ratio}.",
            storey=worst.storey,
            **values,
        )
    if worst.storey == 0:
        return say(
            "The foundation fails {check} ({clause}) at {member}, with a ratio of {ratio}.",
            member=worst.member,
            **values,
        )
    return say(
        "It fails {check} ({clause}) at {member} in storey {storey}, with a ratio of {ratio}.",
        member=worst.member,
        storey=worst.storey,
        **values,
    )


def _size_range(first: np.ndarray, second: np.ndarray) -> str:
    area = first * second
    low, high = (
        f"{first[row] * 1000:.0f}x{second[row] * 1000:.0f}" for row in (area.argmin(), area.argmax())
    )
    return low if low == high else f"{low} - {high}"


def describe(structure: Structure) -> str:
    columns, beams = structure.columns[structure.columns.new], structure.beams[structure.beams.new]
    walls = structure.walls[structure.walls.new]
    sentences = []
    if len(walls):
        count = len({*zip(walls.axis.tolist(), walls.i.tolist(), walls.j.tolist(), strict=True)})
        thickness = " - ".join(
            dict.fromkeys(f"{value * 1000:.0f}" for value in np.sort(walls.section.thickness)[[0, -1]])
        )
        sentences.append(
            say("Walls in {count} bays, {thickness} mm thick.", count=count, thickness=thickness)
        )
    if rebuilt := int(np.count_nonzero(walls.section.replaces)):
        sentences.append(say("Old walls broken out and rebuilt: {count} panels.", count=rebuilt))
    column_sizes = _size_range(*columns.section.sides) if len(columns) else ""
    beam_sizes = _size_range(beams.section.width, beams.section.depth) if len(beams) else ""
    if structure.planned:
        sentences.append(
            say("Columns {columns} mm and beams {beams} mm.", columns=column_sizes, beams=beam_sizes)
        )
        return " ".join(sentences)
    if len(columns):
        sentences.append(
            say(
                "Jackets on {count} of {total} columns, to {sizes} mm.",
                count=len(columns),
                total=len(structure.columns),
                sizes=column_sizes,
            )
        )
    if len(beams):
        sentences.append(
            say(
                "Jackets on {count} of {total} beams, to {sizes} mm.",
                count=len(beams),
                total=len(structure.beams),
                sizes=beam_sizes,
            )
        )
    if structure.foundation is not None and any(footing.new for footing in structure.foundation.footings):
        sentences.append(say("Footings added or enlarged."))
    if structure.building.separate_masonry:
        sentences.append(say("Masonry cut loose from the frame."))
    return " ".join(sentences)


def _base(building: Building) -> Structure:
    """Every option cuts loose the masonry that is known to bear on the frame, since the model is a bare one."""
    structure = structure_of(building)
    held = building.infill == "attached" or bool(structure.columns.free_height.any())
    update: dict[str, object] = {"separate_masonry": building.separate_masonry or held}
    if structure.planned:
        # Members designed from scratch are no assumption, but a guessed grid still is.
        kept = [item for item in building.assumptions if item.field not in _REDESIGNED]
        update |= {
            "assumptions": kept,
            "basis": "screening" if any(item.field in _GEOMETRY for item in kept) else None,
        }
    else:
        update["new_work_ductility"] = code_of(building).new_work_ductility(building)
    return replace(structure, building=building.model_copy(update=update))


def _waits_on(assessment: Assessment) -> str:
    return say(
        "Every check made passes, but the code also asks for {check}, which Riostra does not do.",
        check=assessment.earthquake.analyses_missing[0],
    )


def design_option(building: Building, system: str, cost: Cost) -> Design:
    """The cheapest compliant design found for a completed building. `cost` prices a structure's new work."""
    base = _base(building)
    if not base.planned and base.building.separate_masonry == building.separate_masonry:
        as_found = assess(structure_of(building))
        if as_found.passes and not as_found.complies:
            return Design(None, False, _waits_on(as_found), "")
    trial = Search(base, SYSTEMS[system], cost).run()
    if trial is None:
        return Design(None, False, say("No bay is free for this system. Allow one under keep_open."), "")
    assessment, reason = trial.assessment, ""
    if not assessment.passes:
        reason = failure_reason([assessment.worst(check) for check in assessment.checks if not check.passes])
    elif not assessment.complies:
        reason = _waits_on(assessment)
    return Design(
        building_of(assessment.structure), assessment.complies, reason, describe(assessment.structure)
    )
