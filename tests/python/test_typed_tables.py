"""Tables with titles, footers, blocks and several header rows."""

import zipfile

import numpy as np
import pytest
from reference import CASES
from spline_curves import SplineError, SplineWarning, read_table, smooth

ROWS = "0,5\n1,7\n2,8\n4,6\n"


@pytest.fixture
def read(tmp_path):
    def read_text(text, **options):
        (tmp_path / "table").write_text(text, "utf-8")
        return {
            name: list(values) for name, values in read_table(tmp_path / "table", **options).items()
        }

    return read_text


@pytest.mark.parametrize(
    "text",
    [
        "x,y\n" + ROWS + "\nEnd of file\n",
        "x,y\n" + ROWS + "(4 rows)\n",
        "x,y\n" + ROWS + "-----\nMade by hand, with care, today\n",
        "x,y\n====\nBEGIN\n" + ROWS + "END\n",
        "x,y\n0,5\n1,7\nx,y\n2,8\n4,6\n",
        "Run 1\nx,y\n0,5\n1,7\nRun 2\nx,y\n2,8\n4,6\n",
        'VARIABLES = "x"\n"y"\nZONE I=2\n0 5\n1 7\nZONE I=2\n2 8\n4 6\n',
        "# columns = x,y\n" + ROWS,
    ],
)
def test_only_the_rows_are_read(read, text):
    assert read(text) == {"x": [0, 1, 2, 4], "y": [5, 7, 8, 6]}


@pytest.mark.parametrize("total", ["Total,7,26", "Sum:,7,26\nmax,4,8", ",7,26", "\nMean,1.75,6.5"])
def test_a_total_is_left_out_with_a_warning(read, total):
    with pytest.warns(SplineWarning, match="line [67] is taken for a total"):
        assert read("n,x,y\n1,0,5\n2,1,7\n3,2,8\n4,4,6\n" + total)["y"] == [5, 7, 8, 6]


def test_a_group_may_be_named_like_a_total(read):
    assert read("run,x,y\na,0,5\na,1,7\nmean,2,8\nmean,4,6\n")["y"] == [5, 7, 8, 6]


@pytest.mark.parametrize("rest", ["9\n", "sensor lost\n5,5\n", "9,9,9\nEND\n"])
def test_a_broken_row_is_no_footer(read, rest):
    with pytest.raises(SplineError, match="line 6 has"):
        read("x,y\n" + ROWS + rest)


@pytest.mark.parametrize(
    "cell", ["#DIV/0!", "#VALUE!", "#NAME?", "#WERT!", "#ЗНАЧ!", "Err:502", "#####"]
)
def test_an_error_cell_is_a_gap(read, cell):
    np.testing.assert_array_equal(read(f"x,y\n0,{cell}\n{cell},7\n2,8\n")["y"], [np.nan, 7, 8])


@pytest.mark.parametrize(
    "line,names",
    [(title, ["Field 0", "Field 1"]) for title in ("MY FOIL", "NACA 0012", "Test data")]
    + [(header, header.split()) for header in ("MX MY", "time data", "alpha cl")],
)
def test_a_title_names_no_column(read, line, names):
    assert read(f"{line}\n" + ROWS.replace(",", " ")) == dict(
        zip(names, [[0, 1, 2, 4], [5, 7, 8, 6]])
    )


def test_the_cases():
    assert list(read_table(CASES / "footer.txt")["X"]) == [0, 1, 2, 3]
    assert list(read_table(CASES / "zones.dat")["Y"]) == [0, 1, 1, 0, 5, 6, 6, 5]
    assert read_table(CASES / "foil-lednicer.dat")["Field 0"].max() == 1


@pytest.mark.parametrize("name", ["Track ID", "TRACK_ID", "track id", "1"])
def test_a_column_has_many_names(name):
    result = smooth(read_table(CASES / "four-headers.csv"), group_column=name, order_column="FRAME")
    assert [list(track[::10, 0]) for track in result.split()] == [[0.5, 1.5, 2.5, 3.5]] * 2


def test_a_name_that_fits_two_columns_is_refused():
    with pytest.raises(SplineError, match="Choose one of"):
        smooth({"Ab": range(4), "aB": range(4), "y": range(4)}, x_column="ab")


def test_a_workbook_is_refused(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.xlsx", "w") as book:
        book.writestr("xl/workbook.xml", "<workbook/>")
    with pytest.raises(SplineError, match="save it as CSV"):
        read_table(tmp_path / "a.xlsx")
