"""The part of the command that runs inside pvbatch, and uses the plugin through its proxies."""
