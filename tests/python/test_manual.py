"""The manual's examples run, and its generated page is up to date."""

import doctest
import re
import runpy

import pytest
from reference import ROOT

import spline_curves


DOCS = ROOT / "docs"
PAGES = [page for page in sorted(DOCS.rglob("*.md")) if "```pycon" in page.read_text("utf-8")]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: f"{page.parent.name}/{page.stem}")
def test_the_examples_of_a_page(page, monkeypatch):
    monkeypatch.chdir(ROOT)
    examples = "\n".join(re.findall(r"```pycon\n(.*?)```", page.read_text("utf-8"), re.S))
    test = doctest.DocTestParser().get_doctest(examples, {}, page.name, None, 0)
    outcome = doctest.DocTestRunner().run(test)
    assert outcome.attempted and not outcome.failed


def test_the_option_reference_is_up_to_date():
    page = runpy.run_path(str(DOCS / "site" / "write_options.py"))["page"]()
    written = (DOCS / "reference" / "options.md").read_text("utf-8")
    assert written == page + "\n", "Run scripts/generate."


def test_each_kind_of_warning_is_explained():
    source = (ROOT / "filters" / "engine" / "support" / "reporting" / "Warning.cpp").read_text(
        "utf-8"
    )
    page = (DOCS / "reference" / "warnings.md").read_text("utf-8")
    kinds = re.findall(r'"([a-z-]+)"', source)
    assert kinds and [kind for kind in kinds if f"`{kind}`" not in page] == []


def test_each_example_in_a_core_header_is_tested():
    def squeezed(code):
        return re.sub(r"//.*|\s", "", code)

    tested = squeezed((ROOT / "tests" / "core" / "HeaderExamplesTest.cpp").read_text("utf-8"))
    headers = (ROOT / "filters" / "core" / "include" / "spline").glob("*.h")
    text = "".join(header.read_text("utf-8") for header in headers).replace("///", "")
    examples = re.findall(r"\\code(.*?)\\endcode", text, re.S)
    lines = [line for example in examples for line in example.splitlines()]
    assert lines and [line for line in lines if squeezed(line) not in tested] == []


def test_the_conda_recipe_has_this_version():
    assert f'version: "{spline_curves.__version__}"' in (ROOT / "conda/recipe.yaml").read_text()
