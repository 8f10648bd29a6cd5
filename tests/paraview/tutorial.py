"""The steps of docs/tutorials/paraview.md, for the test that plays them and for their pictures."""

from gui import PANEL, PROPERTIES, WINDOW
from support import PATHS

ENTER = 16777220
DISPLAY = PANEL.replace("PropertiesFrame", "DisplayFrame")
SEARCH = f"{PROPERTIES}/SearchBox/SearchLineEdit"
TOOLBAR = f"{WINDOW}/representationToolbar/displayRepresentation/comboBox"


def first_curve(gui):
    gui.open(PATHS / "sketch.vtk", asks_for_reader=False)
    gui.create("SplineCurve")
    gui.apply()
    gui.click_in_pipeline("/0:0/0:1")
    gui.click_in_pipeline("/0:0/0:0/0:0")


def natural_ends(gui):
    gui.choose("StartCondition", "Natural")
    gui.choose("EndCondition", "Natural")
    gui.apply()


def b_spline(gui):
    gui.choose("CurveType", "B-Spline")
    gui.apply()
    gui.choose("PhantomPoints", "None")
    gui.apply()


def even_samples(gui):
    gui.choose("CurveType", "Interpolating")
    gui.apply()
    gui.do(TOOLBAR, "activated", "Point Gaussian")
    gui.choose("SamplingMode", "Count")
    gui.do(f"{PANEL}/NumberOfSamples/IntRangeWidget/LineEdit", "set_string", 30)
    gui.apply()


def measures(gui):
    gui.do(TOOLBAR, "activated", "Surface")
    gui.do(f"{PANEL}/NumberOfSamples/IntRangeWidget/LineEdit", "set_string", 300)
    gui.tick("ComputeArcLength")
    gui.tick("ComputeCurvature")
    gui.apply()
    gui.do(SEARCH, "set_string", "Line Width")
    gui.do(WINDOW, "pause", 500)
    gui.check(f"{DISPLAY}/LineWidth", "visible", "true")
    gui.do(f"{DISPLAY}/LineWidth/DoubleLineEdit0", "set_string", 6)
    gui.do(f"{DISPLAY}/LineWidth/DoubleLineEdit0", "key", ENTER)
    gui.do(SEARCH, "set_string", "")
    gui.do(f"{WINDOW}/variableToolbar/displayColor/Variables", "activated", "Curvature")


def noisy_track(gui):
    gui.open(PATHS / "noisy-track.csv")
    gui.create("TableToSmoothCurve")
    gui.apply()


def centerline(gui):
    gui.open(PATHS / "centerline.csv")
    gui.create("TableToSmoothCurve")
    gui.apply()
    gui.choose("SmoothingMode", "Cutoff")
    gui.enter("CutoffLength", "DoubleRangeWidget/DoubleLineEdit", 20)
    gui.tick("ComputeCurvature")
    gui.apply()
    gui.do(f"{WINDOW}/variableToolbar/displayColor/Variables", "activated", "Curvature")


# Each of these follows the one before it. noisy_track and centerline each start a new session.
STEPS = [first_curve, natural_ends, b_spline, even_samples, measures]
