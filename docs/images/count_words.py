"""Prints how many words of a drawn page tesseract reads, before and after Invoke-ScanFilter. It needs the built module.

The arguments, if any, are the command that starts PowerShell.
"""

import collections
import pathlib
import re
import subprocess
import sys
import tempfile

import pages
from PIL import Image

ROOT = pathlib.Path(__file__).resolve().parents[2]
DPIS = (100, 150, 300, 600)


def words(text):
    return collections.Counter(re.findall("[a-z]+", text.lower()))


def count(file):
    read = subprocess.run(["tesseract", file, "-", "--psm", "6"], capture_output=True, text=True, check=True).stdout
    return (words(read) & WRITTEN).total()


WRITTEN = words(f"{pages.HEADING} {pages.TEXT}")

with tempfile.TemporaryDirectory() as folder:
    for dpi in DPIS:
        ink = pages.draw(dpi)
        for degrade in pages.FAULTS.values():
            Image.fromarray(degrade(ink, dpi)).save(f"{folder}/{degrade.__name__}{dpi}.png", dpi=(dpi, dpi), compress_level=1)

    script = f"Import-Module ./OrderFilters.psd1; Invoke-ScanFilter '{folder}/*.png' | Export-FilterImage -Destination '{folder}/after'"
    subprocess.run([*(sys.argv[1:] or ["pwsh"]), "-Command", script], cwd=ROOT, check=True)

    print(f"| Words read, of {WRITTEN.total()} |", " | ".join(f"{dpi} DPI" for dpi in DPIS), "|")
    print("| --- |" + " --: |" * len(DPIS))
    for fault, degrade in pages.FAULTS.items():
        names = [f"{degrade.__name__}{dpi}.png" for dpi in DPIS]
        print(f"| {fault} |", " | ".join(f"{count(f'{folder}/{name}')} → {count(f'{folder}/after/{name}')}" for name in names), "|")
