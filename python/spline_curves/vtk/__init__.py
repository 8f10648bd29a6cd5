"""Converts between VTK's data and the engine's. It is imported only when the input is from VTK."""
