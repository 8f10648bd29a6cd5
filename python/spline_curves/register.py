"""A script that imports this package from its own folder, without changing sys.path.

The parent folder must stay off ParaView's sys.path, because it may be the site-packages of another
Python, with a NumPy that ParaView cannot use.
"""

import importlib.util
import os
import sys

if "spline_curves" not in sys.modules:
    location = os.path.join(os.path.dirname(os.path.abspath(__file__)), "__init__.py")
    spec = importlib.util.spec_from_file_location("spline_curves", location)
    assert spec and spec.loader
    sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    try:
        spec.loader.exec_module(sys.modules[spec.name])
    except BaseException:
        del sys.modules[spec.name]
        raise
