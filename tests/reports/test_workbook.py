"""What the workbook says, read back with openpyxl."""

import re
import zipfile

import openpyxl
import pytest

from configs.messages import InputError
from configs.results import BuildingResult
from reports.workbook import page, write_comparison


def written(folder, results, book, lang="en", data_only=True):
    write_comparison(folder / "comparison.xlsx", results, book, lang)
    return openpyxl.load_workbook(folder / "comparison.xlsx", data_only=data_only)


def records(sheet):
    rows = list(sheet.values)
    header = next(number for number, row in enumerate(rows) if row[0] == "No.")
    return [dict(zip(rows[header], row, strict=True)) for row in rows[header + 1 :]]


@pytest.fixture(scope="module")
def workbook(tmp_path_factory, examples):
    return written(tmp_path_factory.mktemp("workbook"), examples.portfolio(), examples.book)


def test_every_row_has_its_verdict_and_recommendation(workbook):
    rows = {
        row["Building"]: (row["Verdict"], row["Recommended option"]) for row in records(workbook["Summary"])
    }
    fails = "Does not comply (screening)"
    assert rows == {
        "S-01": (fails, "New walls"),
        "S-02": (fails, "Jackets"),
        "one-option": (fails, "New walls"),
        "hopeless": (fails, "No feasible option"),
        "screened": ("Inconclusive: needs a survey", "Survey first"),
        "surveyed": ("Meets the checks made", "None needed"),
        "limited": ("Meets limited safety only", "None needed"),
        "waffle": ("Undetermined", None),
        "planned": ("Planned building", "Frame with walls"),
        "tie": (fails, "Jackets"),
        "S-01 twin": (fails, "New walls"),
        "bad": ("Not assessed", None),
        "adobe": ("Not assessed", None),
    }


def test_costs_are_those_of_the_results_and_the_gaps_are_counted(workbook, examples):
    expected = [
        next((option.total_cost for option in result.options if option.system == result.recommended), None)
        for result in examples.portfolio()
    ]
    assert [row["Total cost"] for row in records(workbook["Summary"])] == pytest.approx(expected)
    counts = "Rows: 13. Assessed: 11. With a priced option: 6. Without a cost, though they may need work: 5."
    assert workbook["Summary"]["A2"].value.startswith(counts)


def test_an_infeasible_option_has_a_reason_and_no_cost(workbook):
    rows = [row for row in records(workbook["Comparison"]) if row["Result"] == "Infeasible"]
    assert [(row["Total cost"], row["Direct cost"], row["Recommended"]) for row in rows] == [(None,) * 3] * 3
    assert all("drift limit" in row["Description, or why it is infeasible"] for row in rows)
    assert "hopeless" not in {row["Building"] for row in records(workbook["Budgets"])}


def test_every_budget_has_the_example_mark_and_its_exclusions(workbook, tmp_path, examples):
    rows = records(workbook["Budgets"])
    notes = [str(row["Item"]) for row in rows]
    assert sum(row["Description"] == "Total cost" for row in rows) == 13
    assert sum("Example prices" in note for note in notes) == 13
    assert sum(note.startswith("Not included: Slabs") for note in notes) == 13
    assert any("25 MPa is priced as 28 MPa" in note for note in notes)
    own = written(tmp_path, examples.many(1), examples.book.model_copy(update={"example": False}))
    assert not any("Example prices" in str(value) for sheet in own for row in sheet.values for value in row)


def test_quantities_and_bars_by_hand(workbook):
    # 6.5 m3 per 100 m2 on three floors of 300 m2; two lines of 50 bars of 4 m.
    wall = next(
        row for row in records(workbook["Quantities"]) if row["Description"] == "Concrete in walls, 28 MPa"
    )
    assert [wall[column] for column in ("Total", "Foundation", "Storey 1", "Storey 3")] == [
        58.5,
        None,
        19.5,
        19.5,
    ]
    frame, walls = records(workbook["Bars"])[:2]
    assert (frame["Element"], frame["Mass (kg)"]) == ("All, not itemised", 10020)
    assert (walls["Pieces"], walls["Total length (m)"], walls["Mass (kg)"]) == (100, 400, 622)


def test_checks_run_from_the_worst_and_mark_unconfirmed_rules(workbook):
    rows = [row for row in records(workbook["Checks"]) if row["No."] == 1 and row["Option"] == "As it stands"]
    assert [(row["Check"], row["Demand / capacity"], row["Met"], row["Rule"]) for row in rows] == [
        ("Column shear, X", 2.4, "No", "Confirmed"),
        ("Storey drift, X", 2.16, "No", "Confirmed"),
        ("Joint shear, Y", 1.68, "No", "Unconfirmed"),
        ("Soil pressure", 1.44, "No", "Confirmed"),
    ]


def test_notes_shared_by_the_options_are_listed_once(workbook):
    kinds = [row["Kind"] for row in records(workbook["Assumptions"]) if row["No."] == 1]
    assert kinds == ["Warning", "Irregularity", "Assumption", "Assumption", "Not checked", "Unconfirmed rule"]


def test_a_verdict_outlives_an_option_that_broke_off(tmp_path, examples):
    result = examples.retrofit("S-01").model_copy(update={"status": "failed", "recommended": None})
    workbook = written(tmp_path, [result], examples.book)
    (row,) = records(workbook["Summary"])
    assert (row["Status"], row["Verdict"]) == ("Run failed", "Does not comply (screening)")
    assert (row["Recommended option"], row["Total cost"]) == (None, None)
    assert [row["Option"] for row in records(workbook["Comparison"])] == ["As it stands"]


def test_detailing_at_its_limit_does_not_crowd_out_the_strengths(tmp_path, examples):
    analysis = examples.analysis(0.8)
    limits = [
        analysis.checks[0].model_copy(update={"check": "beam-hoop-size", "kind": "detailing", "ratio": 1, "storey": n})
        for n in range(6)
    ]  # fmt: skip
    result = examples.building("x", analysis.model_copy(update={"checks": limits + analysis.checks}), [])
    rows = records(written(tmp_path, [result], examples.book)["Checks"])
    assert [row["Demand / capacity"] for row in rows] == pytest.approx([0.8, 0.72, 0.56, 0.48])


def test_a_row_is_as_tall_as_its_wrapped_text(tmp_path, examples):
    result = BuildingResult(id="x", status="invalid", message="one\ntwo\n" + "word " * 30)
    sheet = written(tmp_path, [result], examples.book)["Rejected rows"]
    assert sheet.row_dimensions[sheet.max_row].height >= 4 * 12  # 150 letters take two lines of 100


def test_rejected_rows_say_where_and_why_in_spanish(tmp_path, examples):
    rows = list(written(tmp_path, examples.portfolio()[-2:], examples.book, "es")["Filas rechazadas"].values)
    cause = 'colegios.xlsx, fila 14, "Value": La celda está vacía. Llénela o borre la fila.'
    assert rows[-2] == (1, "bad", "colegios.xlsx", 14, "Datos inválidos", cause)


def test_users_text_stays_text(tmp_path, examples):
    ids = [
        "=1+1",
        "007",
        "{=SUM(A1)}",
        "https://example.org",
        "Total cost",
        "a\x00b\ud800",
        "<r>&</r>",
        "😀" * 20000,
    ]
    results = [examples.retrofit("").model_copy(update={"id": id, "name": id}) for id in ids]
    summary = written(tmp_path, results, examples.book, "es", data_only=False)["Resumen"]
    cells = [row[1] for row in summary.iter_rows()][-len(ids) :]
    assert all(cell.data_type == "s" and cell.hyperlink is None for cell in cells)
    assert [cell.value for cell in cells] == [*ids[:5], "a b ", "<r>&</r> ", "😀" * 15999 + "…"]


def test_tables_are_frozen_filtered_and_ready_to_print(workbook):
    tables = ("Summary", "Comparison", "Budgets", "Resources", "Quantities", "Bars", "Checks", "Assumptions")
    for sheet in (workbook[name] for name in tables):
        assert sheet.freeze_panes and sheet.auto_filter.ref and sheet.print_title_rows, sheet.title
        assert sheet.sheet_properties.pageSetUpPr.fitToPage, sheet.title


def test_charts_stay_small_and_formulas_stay_old(tmp_path, examples):
    write_comparison(tmp_path / "comparison.xlsx", examples.many(25), examples.book, "en")
    with zipfile.ZipFile(tmp_path / "comparison.xlsx") as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    charts = [xml for name, xml in parts.items() if name.startswith("xl/charts/chart")]
    assert len(charts) == 9
    assert max(int(count) for xml in charts for count in re.findall(r'ptCount val="(\d+)"', xml)) == 10
    formulas = " ".join(formula for xml in parts.values() for formula in re.findall("<f>(.*?)</f>", xml))
    excel_2007 = (
        "AND CHOOSE FIND IF IFERROR INDEX ISBLANK LARGE LEFT MATCH N NA SUM SUMIF SUMIFS SUMPRODUCT VALUE"
    )
    assert set(re.findall(r"([\w.]+)\(", formulas)) == set(excel_2007.split())


def test_a_long_listing_goes_on_to_another_sheet(tmp_path, examples, monkeypatch):
    monkeypatch.setattr(page, "MAX_ROWS", 100)
    results = [examples.building(str(number), examples.analysis(2), []) for number in range(30)]
    workbook = written(tmp_path, results, examples.book)
    assert len(records(workbook["Checks"])) + len(records(workbook["Checks 2"])) == 30 * 4
    with pytest.raises(InputError, match="Split the inventory"):
        written(tmp_path, [BuildingResult(id="x", status="invalid")] * 200, examples.book)
    assert "Checks 2" in openpyxl.load_workbook(tmp_path / "comparison.xlsx")
    assert [path.name for path in tmp_path.iterdir()] == ["comparison.xlsx"]


def test_a_folder_that_cannot_be_written_is_a_message(tmp_path, examples):
    with pytest.raises(InputError, match="cannot be written"):
        write_comparison(tmp_path / "absent" / "comparison.xlsx", [], examples.book, "en")


def test_an_option_without_its_measures_is_not_priced_at_zero(tmp_path, examples):
    option = examples.option("walls", 900, 3).model_copy(update={"measures": []})
    with pytest.raises(ValueError, match="needs its measures"):
        written(tmp_path, [examples.building("x", examples.analysis(2), [option])], examples.book)
