"""Stands in for cc, and first edits the kernel. Usage: edit_kernel.py EDITS OPTION... SOURCE

EDITS is a JSON file with a list of patterns and their replacements. Each must match.
"""
import json
import os
import re
import sys
from pathlib import Path

edits, *arguments = sys.argv[1:]
source = Path(arguments[-1])
text = source.read_text()
for pattern, replacement in json.loads(Path(edits).read_text()):
    text, count = re.subn(pattern, replacement, text)
    if count == 0:
        sys.exit(f"the kernel has no {pattern}")
source.write_text(text)
os.execvp("cc", ["cc", *arguments])
