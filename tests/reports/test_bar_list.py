"""The bar list as a spreadsheet in each language opens it."""

import pytest

from configs.results import BarLine
from reports.bar_list import write_bar_list

HOOPS = BarLine(
    element="tie-beam", storey=0, shape="hoop", diameter_mm=9.5, length_m=1.25, count=40, mass_kg=28
)


@pytest.mark.parametrize(
    ("lang", "header", "line"),
    [
        ("en", "Storey (0: foundation),Element,Bar,", "0,Tie beam,Hoop,9.5,1.25,40,28.00"),
        ("es", "Piso (0: cimentación);Elemento;Barra;", "0;Viga de amarre;Estribo;9,5;1,25;40;28,00"),
    ],
)
def test_bar_list(tmp_path, lang, header, line):
    write_bar_list(tmp_path / "bars.csv", [HOOPS], lang)
    lines = (tmp_path / "bars.csv").read_text(encoding="utf-8-sig").splitlines()
    assert lines[0].startswith(header) and lines[1:] == [line]
