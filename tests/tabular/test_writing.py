import pytest

from carichi.editions import IN_FORCE
from carichi.i18n import Language
from carichi.loads.matrix import matrix
from carichi.project.load_cases import ActionKind, CombinationChoices, LoadCase
from carichi.project.model import Project
from carichi.tabular.writing import csv_text, tabbed


def test_the_separator_follows_the_decimal_sign():
    rows = [["a;b", 1.05, -1.0], ["c,d", 0.1 + 0.2, 1e-7]]
    assert csv_text(rows, ",") == '"a;b";1,05;-1\r\nc,d;0,3;0,0000001\r\n'
    assert csv_text(rows, ".") == 'a;b,1.05,-1\r\n"c,d",0.3,0.0000001\r\n'
    assert tabbed(rows[:1], ",") == "a;b\t1,05\t-1\r\n"


@pytest.mark.parametrize("name", ["=1+1", "+X", "-X", "@a", " =1"])
def test_a_name_never_becomes_a_formula(name):
    assert tabbed([[name]], ".") == f"'{name}\r\n"


def test_only_a_text_with_accents_gets_a_byte_order_mark():
    assert [csv_text([[name]], ".")[0] for name in ("Neve", "Più")] == ["N", "\ufeff"]


def test_columns_have_distinct_names():
    cases = (LoadCase(), LoadCase("W", ActionKind.WIND), LoadCase("W", ActionKind.WIND))
    table = matrix(IN_FORCE.loads(Project()), CombinationChoices(cases))
    assert table.cells(Language.EN)[:2] == [
        ["Combination", "G1", "W (2)", "W (3)"],
        ["SLU_A1_1", 1.3, 1.5, 0.0],
    ]
