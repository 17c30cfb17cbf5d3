from pathlib import Path

import pytest

from configs.messages import InputError
from configs.places import capitals, find_place

FULL_LIST = Path(__file__).parents[3] / "shared" / "data" / "places" / "nsr10_municipalities.csv"
HEADER = "dane_code,department,municipality,Aa,Av,Ae,Ad\n"


@pytest.mark.parametrize(
    ("name", "code"),
    [
        ("Bogotá", "11001"),
        ("BOGOTA D.C.", "11001"),
        ("Bogotá, Cundinamarca", "11001"),
        ("Santiago de Cali", "76001"),
        ("cali (valle)", "76001"),
        ("San José de Cúcuta", "54001"),
        (" medellin, Antioquia, Colombia", "05001"),
        ("5001", "05001"),
    ],
)
def test_usual_forms_of_a_name(name, code):
    assert find_place(name, None).dane_code == code


def test_cucuta_has_the_coefficients_of_nsr10_tables_a232_a1032_and_a1222():
    place = find_place("Cúcuta", None)
    assert (place.aa, place.av, place.ae, place.ad) == (0.35, 0.30, 0.25, 0.10)


def test_appendix_a4_is_followed_where_it_is_larger_than_the_tables():
    assert (find_place("Armenia", None).ae, find_place("Ibagué", None).ad) == (0.20, 0.08)


@pytest.mark.skipif(not FULL_LIST.exists(), reason="needs the full list of municipalities")
def test_the_capitals_agree_with_nsr10_appendix_a4():
    assert len(capitals()) == 32
    for capital in capitals():
        listed = find_place(capital.dane_code, FULL_LIST)
        assert (capital.aa, capital.av, capital.ae, capital.ad) == (
            listed.aa,
            listed.av,
            listed.ae,
            listed.ad,
        )


def test_an_unknown_place_gets_a_suggestion_and_the_remedy():
    with pytest.raises(InputError, match=r"setting places\. Did you mean Medellín") as caught:
        find_place("Medelin", None)
    assert caught.value.place.column == "city"


def test_a_namesake_in_another_department_is_not_taken_for_the_capital():
    with pytest.raises(InputError, match="not a departmental capital"):
        find_place("Armenia, Antioquia", None)


def test_a_list_adds_places_and_is_read_again_when_it_changes(tmp_path):
    path = tmp_path / "places.csv"
    rows = "15901,Boyacá,Villa Uno,0.20,0.25,0.12,0.06\n5901,Antioquia,Villa Uno,0.15,0.20,0.1,0.05\n"
    path.write_text(HEADER + rows, "utf-8")
    with pytest.raises(InputError, match="Villa Uno, Boyacá; Villa Uno, Antioquia"):
        find_place("villa uno", path)
    assert find_place("Villa Uno, Boyaca", path).aa == 0.20
    assert find_place("Cali", path).dane_code == "76001"
    path.write_text(HEADER + rows.replace("0.20,0.25", "0.30,0.25"), "utf-8")
    assert find_place("15901", path).aa == 0.30


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("15901,Boyacá,Uno,20,0.25,0.12,0.06", 'row 2, "Aa": 20 is not an acceleration'),
        ("15901,Boyacá,Uno,0.2,,0.12,0.06", 'row 2, "Av": The cell is empty'),
        ("15901,Boyacá,Uno,0.2,0.2,0.1,0.06\n15901,Boyacá,Uno,0.3,0.2,0.1,0.06", "row 3.*appears twice"),
        ("", "needs rows"),
    ],
)
def test_a_bad_list_is_refused(tmp_path, rows, message):
    (tmp_path / "places.csv").write_text(HEADER + rows, "utf-8")
    with pytest.raises(InputError, match=message):
        find_place("Cali", tmp_path / "places.csv")
