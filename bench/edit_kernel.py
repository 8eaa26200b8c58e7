"""Stands in for cc, and first edits the kernel. Usage: edit_kernel.py EDITS OPTION... SOURCE

EDITS is a JSON file with a function that marks the kernel among those of a run, and a list of
patterns and their replacements. Each must match.
"""
import json
import os
import re
import sys
from pathlib import Path

path, *arguments = sys.argv[1:]
source = Path(arguments[-1])
text = source.read_text()
function, edits = json.loads(Path(path).read_text())
for pattern, replacement in edits if function in text else []:
    text, count = re.subn(pattern, replacement, text)
    if count == 0:
        sys.exit(f"the kernel has no {pattern}")
source.write_text(text)
os.execvp("cc", ["cc", *arguments])
