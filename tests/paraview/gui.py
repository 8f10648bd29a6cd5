"""Writes scripts for ParaView's test player, and plays them in the real GUI under Xvfb."""

import json
import os
import re
from pathlib import Path
from xml.etree import ElementTree

from support import PLUGIN, PORTABLE, XVFB, run

PLUGIN_PATH = {"PV_PLUGIN_PATH": str(Path(PLUGIN).parents[0 if PORTABLE else 1])}
WINDOW = "pqClientMainWindow"
PROPERTIES = f"{WINDOW}/propertiesDock/propertiesPanel"
PANEL = (
    f"{PROPERTIES}/scrollArea/qt_scrollarea_viewport/scrollAreaWidgetContents"
    "/PropertiesFrame/ProxyPanel"
)

# Runs inside the GUI, and notes what each update of one of the plugin's filters gave.
RECORDER = """
import json
import re
from paraview import servermanager

def record(proxy, event):
    data = proxy.GetDataInformation(0)
    with open({log!r}, "a") as log:
        views = len(servermanager.ProxyManager().GetProxiesInGroup("views"))
        size = data.GetNumberOfPoints() + data.GetNumberOfRows()
        print(json.dumps([proxy.GetXMLName(), size, data.GetBounds(), views]), file=log)

def watch(manager, event):
    for source in servermanager.ProxyManager().GetProxiesInGroup("sources").values():
        if re.search("Spline|Curve", source.GetXMLName()) and source.SMProxy not in watched:
            watched.append(source.SMProxy)
            source.SMProxy.AddObserver("UpdateDataEvent", record)

watched = []
servermanager.ProxyManager().SMProxyManager.AddObserver("RegisterEvent", watch)
"""


class Player:
    def __init__(self, folder):
        self.folder = Path(folder)
        self.events = ElementTree.Element("pqevents")

    def do(self, target, command, arguments=""):
        ElementTree.SubElement(
            self.events, "pqevent", object=target, command=command, arguments=str(arguments)
        )

    def check(self, target, name, value):
        ElementTree.SubElement(
            self.events, "pqcheck", object=target, property=name, arguments=value
        )

    def open(self, path, asks_for_reader=True):
        self.do(f"{WINDOW}/menubar/menu_File", "activate", "actionFileOpen")
        self.do(f"{WINDOW}/FileOpenDialog", "filesSelected", path)
        if asks_for_reader:
            # The End key picks the last of the readers on offer, which is ours.
            self.do(f"{WINDOW}/pqSelectReaderDialog/listWidget", "keyEvent", "6,16777233,0,,0,1")
            self.do(f"{WINDOW}/pqSelectReaderDialog/okButton", "activate")
        self.apply()

    def create(self, proxy, menu="menuFilters/Spline Curves"):
        # ParaView 5.13 fills a menu only when it opens.
        self.do(f"{WINDOW}/menubar", "activate", menu.split("/")[0])
        self.do(f"{WINDOW}/menubar/{menu}", "activate", proxy)

    def create_with_curves(self, proxy, index="/0/0|0", port="Curves"):
        """Answers the dialog for the second input with a row of the pipeline, such as the first."""
        self.create(proxy)
        dialog = f"{WINDOW}/SelectInputDialog"
        self.do(f"{dialog}/buttonFrame/{port}", "set_boolean", "true")
        self.do(f"{dialog}/pipelineView", "currentChanged", index)
        self.do(f"{dialog}/buttonBox/1QPushButton0", "activate")

    def choose(self, name, entry):
        self.do(f"{PANEL}/{name}/ComboBox", "activated", entry)

    def tick(self, name):
        self.do(f"{PANEL}/{name}/CheckBox", "set_boolean", "true")

    def enter(self, name, widget, text):
        self.do(f"{PANEL}/{name}/{widget}", "set_string", text)

    def expect_summary(self, text):
        """Also checks that refreshing the Summary has not turned Apply green again."""
        self.do(WINDOW, "pause", 200)
        self.check(f"{PANEL}/Summary/ExpressionWidget/OneLiner", "plainText", text)
        self.check(f"{PROPERTIES}/Accept", "enabled", "false")

    def click_in_pipeline(self, index):
        """`index` has a row:column for each level of the Pipeline Browser. The eyes are column 1."""
        for event in ("mousePress", "mouseRelease"):
            self.do(f"{WINDOW}/pipelineBrowserDock/pipelineBrowser", event, f"1,1,0,8,8,{index}")

    def advanced(self, on):
        self.do(f"{PROPERTIES}/SearchBox/AdvancedButton", "set_boolean", str(on).lower())

    def apply(self):
        self.do(f"{PROPERTIES}/Accept", "activate")

    def expect(self, shown="", hidden=""):
        self.do(WINDOW, "pause", 200)
        for names, value in ((shown, "true"), (hidden, "false")):
            for name in names.split():
                self.check(f"{PANEL}/{name}", "visible", value)

    def play(self, setup="", wrapper=(), flags=(), expected=None):
        """Gives the name, size, bounds and number of views of each update. Fails if any check does.

        `expected` matches the messages that may appear.
        """
        log, recorder, script = (self.folder / name for name in ("log", "record.py", "events.xml"))
        log.write_text("")
        recorder.write_text(RECORDER.format(log=str(log)) + setup)
        ElementTree.ElementTree(self.events).write(script)
        environment = os.environ | PLUGIN_PATH | {"HOME": str(self.folder)}
        flags = ["--dr", *flags, f"--script={recorder}", f"--test-script={script}", "--exit"]
        process = run(*XVFB, *wrapper, "paraview", *flags, env=environment)
        lines = re.findall(r".*(?:ERR\||WARN\||warning|critical|FAILED).*", process.stderr)
        assert all(expected and re.search(expected, line) for line in lines), process.stderr
        return [json.loads(line) for line in log.read_text().splitlines()]
