"""The public docstrings are the manual's reference, so each needs an example that runs."""

import doctest
import inspect

import pytest
import spline_curves


def public_objects():
    """Yield the name and the object of each exported function, class, method and property."""
    for name in spline_curves.__all__:
        exported = getattr(spline_curves, name)
        yield name, exported
        for member, value in vars(exported).items() if inspect.isclass(exported) else ():
            is_public = not member.startswith("_") or member in ("__call__", "__getitem__")
            if is_public and (inspect.isfunction(value) or isinstance(value, property)):
                yield f"{name}.{member}", value


PUBLIC = dict(public_objects())


@pytest.mark.parametrize("name", PUBLIC)
def test_the_example_runs_with_only_its_own_imports(name):
    if "vtkmodules" in PUBLIC[name].__doc__:
        pytest.importorskip("vtkmodules")
    test = doctest.DocTestParser().get_doctest(PUBLIC[name].__doc__, {}, name, None, 0)
    result = doctest.DocTestRunner().run(test)
    assert result.attempted and not result.failed


@pytest.mark.parametrize("name", [name for name in PUBLIC if inspect.isclass(PUBLIC[name])])
def test_each_annotated_attribute_is_documented(name):
    for attribute in vars(PUBLIC[name]).get("__annotations__", ()):
        assert f"\n{attribute} : " in inspect.getdoc(PUBLIC[name])
