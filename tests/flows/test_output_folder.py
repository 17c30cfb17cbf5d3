import json
import re
import sys
from hashlib import sha256

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from flows.errors import RunError
from flows.output_folder import output_folder
from tasks.folder_names import folder_name

FIRST = {
    "results.jsonl": "1",
    "buildings/A/frame.yaml": "1",
    "buildings/A/walls.yaml": "1",
    "buildings/B/as-is.yaml": "1",
}
SECOND = {"results.jsonl": "2", "buildings/A/frame.yaml": "2"}


def publish(out, files):
    with output_folder(out) as folder:
        for name, text in files.items():
            folder.draft(name).write_text(text)
        return folder.publish()


def contents(out):
    files = (path for path in out.rglob("*") if path.is_file() and ".riostra" not in path.parts)
    return {path.relative_to(out).as_posix(): path.read_text() for path in files}


def test_stale_files_go_with_their_empty_folders(tmp_path):
    publish(tmp_path, FIRST)
    assert publish(tmp_path, SECOND).set_aside == []
    assert contents(tmp_path) == SECOND
    assert not (tmp_path / "buildings/B").exists()


def test_what_the_user_wrote_or_edited_is_never_lost(tmp_path):
    (tmp_path / "results.jsonl").write_text("mine")
    publish(tmp_path, FIRST)
    for name in ("results.jsonl", "buildings/A/walls.yaml", "buildings/B/walls.yaml"):
        (tmp_path / name).write_text("edited")
    assert len(publish(tmp_path, SECOND).set_aside) == 2
    assert contents(tmp_path) == SECOND | {
        "results.yours-1.jsonl": "mine",
        "results.yours-2.jsonl": "edited",
        "buildings/A/walls.yours-1.yaml": "edited",
        "buildings/B/walls.yaml": "edited",
    }


def test_a_run_that_breaks_off_leaves_the_earlier_results(tmp_path):
    publish(tmp_path, FIRST)
    with pytest.raises(KeyboardInterrupt), output_folder(tmp_path) as folder:
        folder.draft("results.jsonl").write_text("half")
        raise KeyboardInterrupt
    assert contents(tmp_path) == FIRST
    assert not folder.drafts.exists()


def test_the_drafts_of_a_killed_run_are_not_published(tmp_path):
    (tmp_path / ".riostra/drafts").mkdir(parents=True)
    (tmp_path / ".riostra/drafts/comparison.xlsx").write_text("half")
    publish(tmp_path, SECOND)
    assert contents(tmp_path) == SECOND


def test_a_file_that_cannot_be_replaced_is_named_and_the_rest_are_written(tmp_path):
    (tmp_path / "comparison.xlsx").mkdir()
    (problem,) = publish(tmp_path, SECOND | {"comparison.xlsx": "2"}).problems
    assert "comparison.xlsx" in problem
    assert contents(tmp_path) == SECOND


@pytest.mark.parametrize("record", ["{", json.dumps({"files": [["../mine.yaml", sha256(b"1").hexdigest()]]})])
def test_a_damaged_record_deletes_nothing(tmp_path, record):
    (tmp_path / "mine.yaml").write_text("1")
    publish(tmp_path / "out", FIRST)
    (tmp_path / "out/.riostra/files.json").write_text(record)
    assert publish(tmp_path / "out", SECOND).problems == []
    assert list(contents(tmp_path).values()).count("1") == len(FIRST) + 1


@pytest.mark.skipif(sys.platform == "win32", reason="Links need privileges")
def test_a_link_does_not_lead_files_out_of_the_folder(tmp_path):
    for name in ("out", "elsewhere"):
        (tmp_path / name).mkdir()
    (tmp_path / "out/buildings").symlink_to(tmp_path / "elsewhere")
    assert len(publish(tmp_path / "out", SECOND).problems) == 1
    assert list((tmp_path / "elsewhere").iterdir()) == []


def test_an_input_that_the_run_would_replace_is_recognised(tmp_path):
    publish(tmp_path, FIRST)
    names = ["buildings/A/walls.yaml", "buildings/A", "buildings/A/mine.yaml", "."]
    with output_folder(tmp_path) as folder:
        assert [folder.would_replace(tmp_path / name) for name in names] == [True, True, False, False]


def test_one_run_at_a_time(tmp_path):
    with output_folder(tmp_path) as folder:
        folder.draft("results.jsonl").write_text("1")
        with pytest.raises(RunError, match="Another run"):
            publish(tmp_path, SECOND)
        folder.publish()
    assert contents(tmp_path) == {"results.jsonl": "1"}


@pytest.mark.parametrize("name", ["S-01", "7", "block_2.b", "CONSOLE"])
def test_a_plain_id_is_its_own_folder(name):
    assert folder_name(name) == name


def test_a_folder_name_never_changes():
    # The digits are the start of `printf 'Ñuñoa 1' | sha256sum`.
    assert folder_name("Ñuñoa 1") == "Nunoa-1~e89942d7ca94"


AWKWARD = st.sampled_from(
    ["..", ".", "nul", "Aux.txt", "COM1", "a.", "a ", "a", "a/b", "a-b", "é", "e", "x" * 300]
)


@settings(derandomize=True, deadline=None)
@given(st.lists(AWKWARD | st.text(min_size=1), unique_by=str.casefold, max_size=12))
def test_any_ids_get_distinct_portable_folders(ids):
    names = [folder_name(name) for name in ids]
    assert len({name.lower() for name in names}) == len(ids)
    for name in names:
        assert re.fullmatch(r"[A-Za-z0-9][\w.~-]{0,47}(?<!\.)", name, re.ASCII)
        assert name.split(".")[0].upper() not in ("CON", "PRN", "AUX", "NUL", "COM1", "LPT1")
