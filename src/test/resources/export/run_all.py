"""Runs each script named as a program, loading SymPy only once. A form feed ends its output."""

import runpy
import sys

for script in sys.argv[1:]:
    try:
        runpy.run_path(script, run_name="__main__")
    except BaseException as stop:
        print(repr(stop))
    print(end="\f")
