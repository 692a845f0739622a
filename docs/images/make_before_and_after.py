"""Makes scan-before.jpg, a drawn page as a phone might see it, and has the built module make scan-after.png of it.

The arguments, if any, are the command that starts PowerShell.
"""

import pathlib
import subprocess
import sys

import numpy as np
import pages
from PIL import Image

HERE = pathlib.Path(__file__).resolve().parent
DPI = 200
TINT = np.array([1, 0.93, 0.78], np.float32)

ink = pages.draw(DPI)[: round(3.5 * DPI)]
x, _ = pages.places(ink)
light = (1 - (0.85 - 0.15 * x) * ink) * pages.stain(ink) * pages.shadow(ink) * pages.margins(ink)
photo = pages.capture(light[..., None] * TINT, DPI, blur=3, noise=3)
Image.fromarray(photo).save(HERE / "scan-before.jpg", quality=75, dpi=(DPI, DPI), optimize=True)

script = "Import-Module ./OrderFilters.psd1; Invoke-ScanFilter docs/images/scan-before.jpg | Export-FilterImage docs/images/scan-after.png -Force"
subprocess.run([*(sys.argv[1:] or ["pwsh"]), "-Command", script], cwd=HERE.parents[1], check=True)
