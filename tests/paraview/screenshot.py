"""Takes the manual's pictures of the real GUI. Run by scripts/pictures."""

import sys
import tempfile

import tutorial
from gui import WINDOW, Player
from support import PATHS, ROOT

# Waits for the player's signal, then takes the picture.
WATCHER = """
(
  for _ in $(seq 300); do [ -d "$0" ] || sleep 0.2; done
  sleep 2
  import -window root -trim +repage "$1"
) &
shift
"$@"
"""
SCENE = f"""
from paraview.simple import *
table = PathTableReader(FileName={str(PATHS / "knot.csv")!r}, registrationName="knot.csv")
curve = TableToSplineCurve(Input=table, ComputeCurvature=1, ComputeFrame=1)
tube = Tube(Input=curve, Radius=0.12, NumberofSides=24)
ColorBy(Show(tube), ("POINTS", "Curvature"))
GetDisplayProperties(tube).SetScalarBarVisibility(GetActiveView(), True)
points = TableToPoints(Input=table, XColumn="x", YColumn="y", ZColumn="z")
dots = Glyph(Input=points, GlyphType="Sphere", ScaleArray=None, ScaleFactor=0.42)
dots.GlyphMode = "All Points"
dots.GlyphType.ThetaResolution = dots.GlyphType.PhiResolution = 24
Show(dots)
ResetCamera()
GetActiveCamera().Dolly(1.1)
Render()
SetActiveSource(curve)
"""


def take(name, scene, hidden, steps=()):
    """`hidden` are the panels to close. Names on the command line select some pictures."""
    if sys.argv[1:] and name not in sys.argv:
        return
    with tempfile.TemporaryDirectory() as folder:
        gui = Player(folder)
        for step in steps:
            step(gui)
        for panel in hidden:
            gui.do(f"{WINDOW}/menubar/menu_View", "activate", panel)
        gui.do(WINDOW, "pause", 1000)
        gui.do(WINDOW, "make_directory", f"{folder}/ready")
        gui.do(WINDOW, "pause", 5000)
        picture = ROOT / "docs" / "images" / f"{name}.png"
        gui.play(setup=scene, wrapper=["sh", "-c", WATCHER, f"{folder}/ready", picture])


take("panel", SCENE, ["Pipeline Browser"])
for recipe in sorted((ROOT / "examples" / "recipes").glob("*.py")):
    # ParaView draws a source's handles only while its properties are shown.
    hidden = ["Information"] if recipe.stem == "draw_by_hand" else ["Information", "Properties"]
    take(recipe.stem, recipe.read_text(), hidden)
for count, step in enumerate(tutorial.STEPS, 1):
    hidden = ["Pipeline Browser"] if count > 1 else []
    take(f"tutorial_{step.__name__}", "", hidden, tutorial.STEPS[:count])
take("tutorial_noisy_track", "", ["Pipeline Browser"], [tutorial.noisy_track])
take("tutorial_centerline", "", ["Pipeline Browser"], [tutorial.centerline])
