"""Tables whose rows name their parents."""

import subprocess
import sys

import numpy as np
import pytest
from reference import CASES, assert_close

import spline_curves as sc


def tree(**changes):
    return sc.read_table(CASES / "tree.swc") | changes


def branches(table, name="id", **options):
    curves = sc.smooth(table, samples_per_segment=1, array_interpolation="nearest", **options)
    return [list(ids) for ids in curves.split(name)], list(curves["ParentCurve"])


def test_an_swc_file_needs_no_option():
    curves = sc.smooth(tree())
    trunk, left, right = curves.split()
    assert_close([trunk[-1], left[0], right[0]], [[0.1, 2, 0]] * 3, 0)
    assert branches(tree()) == ([[1, 2, 3], [3, 4, 5], [3, 6, 7]], [-1, 0, 0])
    assert list(curves["Grouping"]) == ["a tree, by id and parent"]


@pytest.mark.parametrize("comment", ["", "# SCALE 1 1 1\n", "# made from a stack by some tool\n"])
def test_one_with_no_header(tmp_path, comment):
    rows = (CASES / "tree.swc").read_text().split("\n", 1)[1]
    (tmp_path / "cell.swc").write_text(comment + rows)
    curves = sc.smooth(sc.read_table(tmp_path / "cell.swc"))
    assert_close(curves.points, sc.smooth(tree()).points, 0)
    assert curves["radius"][0] == 1


def test_rows_in_any_order_and_ids_of_text():
    names = np.array(["", "soma", "a", "fork", "b", "c", "d", "e"], dtype=object)
    table = {"x": tree()["x"], "y": tree()["y"], "node": names[1:]}
    table["from"] = names[np.maximum(tree()["parent"], 0)]
    found = branches({k: v[::-1] for k, v in table.items()}, "node", parent_column="from")
    assert found == ([["soma", "a", "fork"], ["fork", "d", "e"], ["fork", "b", "c"]], [-1, 0, 0])


def test_a_forked_root_a_lone_one_and_a_second_tree():
    with pytest.warns(sc.SplineWarning, match="Made a vertex of 1 path"):
        found = branches(tree(parent=[-1, 1, 1, -1, 3, 3, 6]))
    assert found == ([[1, 2], [1, 3], [3, 5], [3, 6, 7], [4]], [-1, -1, 1, 1, -1])


def test_each_group_has_ids_of_its_own():
    both = {name: np.tile(values, 2) for name, values in tree().items()}
    both["cell"] = np.repeat([5, 9], 7)
    curves = sc.smooth(both, group_column="cell", parent_column="parent")
    assert list(curves["ParentCurve"]) == [-1, 0, 0, -1, 3, 3]
    assert list(curves.curve_arrays["cell"]) == [5, 5, 5, 9, 9, 9]


def test_a_split_branch_goes_on_from_its_own_piece():
    table = {"id": range(7), "x": [0, 1, 9, 10, 11, 11, 12], "y": [0, 0, 0, 0, 1, -1, -1]}
    table["parent"] = [-1, 0, 1, 2, 3, 3, 5]
    assert branches(table, gaps="split", maximum_gap=5)[1] == [-1, 0, 1, 1]


@pytest.mark.parametrize(
    "changes, message",
    [
        ({"parent": [-1, 1, 2, 3, 44, 3, 6]}, "row 4: the parent 44 of 5 is not in 'id'"),
        ({"parent": [-1, 1, 2, 5, 4, 3, 6]}, "row 3: 4 is its own ancestor"),
        ({"parent": [7, 1, 2, 3, 4, 3, 6]}, "row 0: 1 is its own ancestor"),
        ({"id": [1, 2, 3, 4, 5, 6, 5]}, "row 6: the id 5 is in 'id' twice"),
    ],
)
@pytest.mark.parametrize("options", [{}, {"parent_column": "parent"}])
def test_a_fault_names_its_row(changes, message, options):
    with pytest.raises(sc.SplineError, match=message):
        sc.smooth(tree(**changes), **options)


def test_a_parent_of_another_kind_makes_no_tree():
    for parents in ([4] * 7, [-1] * 7, range(1, 8)):
        table = tree(
            parent=parents, id=[11, 12, 13, 14, 15, 16, 17] if parents[0] == 4 else range(1, 8)
        )
        assert "ParentCurve" not in sc.smooth(table, advice=False)
    assert "ParentCurve" not in sc.smooth(tree(), grouping="off", advice=False)


def test_a_random_tree_has_each_link_once():
    count, random = 50_000, np.random.default_rng(1)
    parents = np.where(random.random(count) < 0.1, random.random(count), 1) * np.arange(count)
    parents = np.ceil(parents).astype(int) - 1
    x, y = random.normal(size=(2, count))
    ids, above = branches({"id": range(count), "x": x, "y": y, "parent": parents}, advice=False)
    links = [link for branch in ids for link in zip(branch[1:], branch)]
    assert sorted(links) == list(enumerate(parents))[1:]
    assert all(ids[parent][-1] == branch[0] for branch, parent in zip(ids, above) if parent >= 0)


def test_a_tree_keeps_its_own_order():
    with pytest.warns(sc.SplineWarning, match="no effect on a tree"):
        assert branches(tree(), point_order="along-curve") == branches(tree())


@pytest.mark.parametrize("header, extra", [("# n T x y z R P\n", ""), ("", " 0 1")])
def test_other_forms_of_swc(tmp_path, header, extra):
    rows = (CASES / "tree.swc").read_text().splitlines()[1:]
    (tmp_path / "cell.swc").write_text(header + "".join(f"{row}{extra}\n" for row in rows))
    assert_close(
        sc.smooth(sc.read_table(tmp_path / "cell.swc")).points, sc.smooth(tree()).points, 0
    )


@pytest.mark.parametrize("first_row", [0, 1])
def test_the_command_writes_a_tree_back(tmp_path, first_row):
    rows = (CASES / "tree.swc").read_text().splitlines()[first_row:] + ["8 2 1 0 0 0.5 1"]
    source, target = tmp_path / "in.swc", tmp_path / "out.swc"
    source.write_text("\n".join(rows))
    command = [sys.executable, "-m", "spline_curves", source, target, "--keep-columns"]
    subprocess.run([*command, "--samples-per-segment", "2"], check=True)
    written = np.loadtxt(target)
    assert list(written[:, 0]) == list(range(1, 16))
    assert list(written[:, 6]) == [-1, *range(1, 9), 5, 10, 11, 12, 1, 14]
    assert_close(written[::2, 2:6], np.loadtxt(source)[:, 2:6])
