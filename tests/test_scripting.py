"""The Python interface, --set and CSV."""

import csv
import io

import pytest

import statik
from statik.project import parse
from tests import support
from tests.support import CASES, case, pdf_text, report_of

BUILDING = CASES / "building.toml"


@pytest.mark.parametrize(
    ("key", "value", "edit"),
    [
        ("3.height", "5 m", ('"4,2 m"', '"5 m"')),
        ("position.3.Height", '"5 m"', ('"4,2 m"', '"5 m"')),
        ("position[3].height", "5 m", ('"4,2 m"', '"5 m"')),
        ("1.loads[2].live", "750 kg/m²", ('"500 kg/m²"', '"750 kg/m²"')),
        ("2.spans", '["4 m", "5 m"]', ('["5 m", "5 m"]', '["4 m", "5 m"]')),
        ("concrete.strength", "300 at", ('"250 kg/cm²"', '"300 at"')),
        ("1.hooks", "", ("hooks = true\n", "")),
    ],
)
def test_a_setting_gives_what_the_edited_file_gives(key, value, edit):
    variant = statik.calculate(statik.load(BUILDING, {key: value})).results(lines=False)
    assert variant == report_of(case("building", edit)).results(lines=False)
    assert variant != report_of(case("building")).results(lines=False)


@pytest.mark.parametrize(
    "setting",
    [
        "3.height",
        "9.height=5 m",
        "3.hieght=5 m",
        "3.height=5",
        "1.loads[7].live=1 t",
        "2.spans=[4",
        "3.id.x=1",
    ],
)
def test_a_wrong_setting_is_named(setting):
    with pytest.raises(statik.InputError) as raised:
        parse(case("building"), settings=[setting])
    assert [problem.file for problem in raised.value.problems] == [f"--set {setting}"]


def test_render_writes_the_pdf_and_names_the_variant(tmp_path):
    report = statik.calculate(statik.load(CASES / "slab_1904_1.toml", {"thickness": "12 cm"}))
    assert "thickness=12cm" in pdf_text(statik.render(report, tmp_path / "out" / "v.1.pdf"))


def test_csv_has_every_check_and_no_formula():
    run = support.statik("check", BUILDING, "--csv", "--set", "4.title==1+1; @SUM(A1)", "--set", "4.id=-4")
    rows = list(csv.DictReader(io.StringIO(run.stdout)))
    footing = next(row for row in rows if row["check"] == "p_max")
    assert (footing["position"], footing["title"]) == ("'-4", "'=1+1;' @SUM(A1)")
    assert float(footing["actual"]) == pytest.approx(1.56206, rel=1e-4)
    sheets = report_of(case("building")).sheets
    assert len(rows) == sum(len(sheet.checks) + len(sheet.omissions) for sheet in sheets)
