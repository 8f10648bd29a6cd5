"""Debian 12's ParaView needs this name to load any Python plugin."""

import inspect

vars(inspect).setdefault("getargspec", inspect.getfullargspec)
