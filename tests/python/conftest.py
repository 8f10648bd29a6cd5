import warnings

import pytest
from spline_curves import SplineWarning


@pytest.fixture(autouse=True)
def no_unexpected_warning():
    with warnings.catch_warnings():
        warnings.simplefilter("error", SplineWarning)
        yield
