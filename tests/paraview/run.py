"""Runs pytest inside pvpython."""

import sys

import pytest

sys.stdout, sys.stderr = sys.__stdout__, sys.__stderr__
sys.dont_write_bytecode = True
sys.exit(int(pytest.main(["-q", "-p", "no:cacheprovider", "--tb=short", *sys.argv[1:]])))
