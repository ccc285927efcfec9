"""Runs each script named on the command line as a program, loading SymPy only once."""

import runpy
import sys

for script in sys.argv[1:]:
    with open(script + ".out", "w", encoding="utf-8") as sys.stdout:
        try:
            runpy.run_path(script, run_name="__main__")
        except BaseException as stop:
            print(repr(stop))
sys.stdout = sys.__stdout__
