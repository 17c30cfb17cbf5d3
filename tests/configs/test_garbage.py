"""No input ends in anything but a building, an invalid entry or an InputError. Seeded."""

import contextlib
import csv
import io
import random
import re
import zipfile

import pytest

from configs.messages import InputError
from configs.reading.columns import COLUMNS
from configs.reading.inputs import read_input
from configs.reading.settings_file import read_settings
from configs.settings import Settings
from configs.templates import example_inventory, write_templates

EXAMPLES = example_inventory().parent
SCRAPS = [
    *(
        "",
        " ",
        "0",
        "-1",
        "1",
        "3",
        "2.5",
        "1.200",
        "1e999",
        "1e300",
        "9" * 400,
        "nan",
        "²",
        "٣",
        "x",
        "sí",
        "III",
    ),
    *(
        "300x400",
        "0x0",
        "x x",
        "4P",
        "A1",
        "ZZ99",
        "1-99",
        "~",
        "~/",
        ".",
        "..",
        "=1+1",
        "{0}",
        "😀",
        "adobe",
        "5 m",
    ),
    *(
        "[]",
        "{}",
        "[[1]]",
        "[~]",
        "{a: 1}",
        "[{}]",
        "*a",
        "&a",
        "!!set",
        "? ",
        "<<",
        '"\\0"',
        '"\\ud800"',
        "'",
        '"',
    ),
]
SETTINGS = (
    "lang: en\nsystems: [frame]\ndefaults: {city: Cali, column_mm: 300x300, irregularities: 4P, storeys: 2}\n"
    "columns: {name: name}\nplaces:\nprices:\nignore_columns: [a]\nanalysis: {p_delta: true}\nlimits: {keep_open: A1}\n"
)


def entries_or_none(path, settings=None):
    try:
        entries = read_input(path, settings or Settings())
    except InputError as error:
        assert error.cause and error.place.file
        return None
    for entry in entries:
        assert (entry.status == "ok") == (entry.building is not None) == (not entry.message)
        assert entry.id
    return entries


def with_scraps(text, rng):
    words = re.split(r"([\n,:\[\]{}]\s*)", text)
    for _ in range(rng.randint(1, 2)):
        words[rng.randrange(len(words))] = rng.choice(SCRAPS)
    return "".join(words)


def damaged(data, rng):
    data = bytearray(data)
    for _ in range(rng.randint(1, 4)):
        start = rng.randrange(len(data) + 1)
        data[start : start + rng.choice([0, 1, 1, 20, 10**6])] = rng.randbytes(rng.randint(0, 3))
    return bytes(data)


def test_rows_of_scraps_each_get_an_entry(tmp_path):
    rng = random.Random(1)
    with (tmp_path / "a.csv").open("w", encoding="utf-8", newline="") as stream:
        writer = csv.DictWriter(stream, list(COLUMNS))
        writer.writeheader()
        for number in range(3000):
            scraps = {name: rng.choice(SCRAPS) for name in rng.sample(list(COLUMNS), rng.randint(1, 3))}
            writer.writerow({"id": number, "storeys": 2, "name": "a", "city": "Cali", "soil": "D"} | scraps)
    entries = entries_or_none(tmp_path / "a.csv")
    assert [entry.source.row for entry in entries] == list(range(2, 3002))
    assert {"ok", "invalid"} <= {entry.status for entry in entries}


@pytest.mark.parametrize("name", ["hospital.yaml", "flats.yaml"])
def test_building_files_with_scraps(tmp_path, name):
    rng = random.Random(2)
    text = re.sub("#.*", "", (EXAMPLES / name).read_text("utf-8"))
    (tmp_path / "a.csv").write_text(
        "id,file,storeys,fc_mpa,column_mm,city,floor_area_m2\na,a.yaml,2,21,300x300,Cali,90"
    )
    for _ in range(300):
        (tmp_path / "a.yaml").write_text(with_scraps(text, rng), "utf-8")
        entries_or_none(tmp_path / "a.yaml")
        assert len(entries_or_none(tmp_path / "a.csv")) == 1


def test_settings_with_scraps(tmp_path):
    rng = random.Random(3)
    (tmp_path / "a.csv").write_text("id,name,storeys\na,b,2")
    accepted = 0
    for _ in range(600):
        (tmp_path / "a.yaml").write_text(with_scraps(SETTINGS, rng), "utf-8")
        settings = None
        with contextlib.suppress(InputError):
            settings = read_settings(tmp_path / "a.yaml")
        if settings is not None:
            accepted += 1
            entries_or_none(tmp_path / "a.csv", settings)
    assert 0 < accepted < 600


@pytest.mark.parametrize("name", ["inventory.csv", "flats.yaml"])
def test_damaged_text_files(tmp_path, name):
    rng = random.Random(4)
    refused = 0
    for _ in range(150):
        (tmp_path / name).write_bytes(damaged((EXAMPLES / name).read_bytes(), rng))
        refused += entries_or_none(tmp_path / name) is None
    assert refused > 0


def test_damaged_workbooks(tmp_path):
    rng = random.Random(5)
    sound = write_templates(tmp_path, "es")[0].read_bytes()
    refused = 0
    for _ in range(60):
        stream = io.BytesIO()
        with zipfile.ZipFile(io.BytesIO(sound)) as old, zipfile.ZipFile(stream, "w") as new:
            victim = rng.choice([name for name in old.namelist() if name.startswith("xl/")])
            for name in old.namelist():
                new.writestr(name, damaged(old.read(name), rng) if name == victim else old.read(name))
        for content in (stream.getvalue(), damaged(sound, rng)):
            (tmp_path / "a.xlsx").write_bytes(content)
            refused += entries_or_none(tmp_path / "a.xlsx") is None
    assert 0 < refused < 120
