"""What an earlier version stored still opens."""

import shutil

import pytest

from statik.project import calculate, load
from statik.review.difference import compare
from statik.review.submission import last_submission
from statik.review.submitting import submit
from statik.review.untrusted_pdf import Pdf
from statik.review.verifying import verify
from tests.support import ROOT, pdf_text

STORED = sorted((ROOT / "tests/formats").glob("*/*.toml"))


@pytest.mark.parametrize("stored", STORED, ids=lambda file: file.parent.name)
def test_a_stored_submission_is_compared_verified_and_followed(stored, tmp_path):
    file = shutil.copytree(stored.parent, tmp_path / "copy") / stored.name
    last, project = last_submission(file), load(file)
    unchanged = compare(last, project, calculate(project))
    assert (unchanged.inputs, unchanged.utilisations) == ([], [])
    findings = verify(Pdf.open(file.with_suffix(".submissions") / "1" / f"{file.stem}.pdf"))
    assert (findings.edition.submission, findings.report.ok) == (1, True)
    project = load(file, ["1.width=35 cm"])
    report = calculate(project)
    folder, _ = submit(file, project, report, last, compare(last, project, report), None)
    assert "width30cm35cm" in pdf_text(folder / "nachtrag.pdf")
