"""The plugin's proxies and their properties."""

from support import ROOT, servermanager

FILTERS = sorted(
    path.stem
    for path in (ROOT / "xml").glob("*.xml")
    # The smoothing filters are others with another default.
    if '<ProxyGroup name="filters">' in path.read_text() and "Smooth" not in path.stem
)
PROXIES = dict.fromkeys(FILTERS, "filters") | {"vtkPathTableReader": "sources"}


def new_proxy(name):
    proxy = servermanager.ProxyManager().NewProxy(PROXIES[name], name)
    proxy.UpdateVTKObjects()
    return proxy


def settable(proxy):
    """The properties that hold values, by name; but for FileNames, which is no option."""
    iterator = servermanager.vtkSMOrderedPropertyIterator()
    iterator.SetProxy(proxy)
    iterator.Begin()
    found = {}
    while not iterator.IsAtEnd():
        declared = iterator.GetProperty()
        if declared.IsA("vtkSMVectorProperty") and not declared.GetInformationOnly():
            found[iterator.GetKey()] = declared
        iterator.Next()
    found.pop("FileNames", None)
    return found


def values(declared):
    return [declared.GetElement(i) for i in range(declared.GetNumberOfElements())]


def entries(declared):
    domain = declared.FindDomain("vtkSMEnumerationDomain")
    count = domain.GetNumberOfEntries() if domain else 0
    return {domain.GetEntryText(i): domain.GetEntryValue(i) for i in range(count)}


def header(name):
    return (ROOT / "filters" / f"{name}.h").read_text()
