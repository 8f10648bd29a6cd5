"""The plugin for a ParaView that it was not compiled for."""
