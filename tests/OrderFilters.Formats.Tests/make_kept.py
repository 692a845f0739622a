"""Writes the drawn files of Samples/Kept, and field.tsv, with Pillow and ImageMagick. The tests do not need it.

usage: python3 make_kept.py [folder of files from real programs]
"""
import hashlib
import pathlib
import random
import subprocess
import sys

import numpy as np
from PIL import Image, ImageDraw, ImageFont, ImageOps, ImageSequence

HERE = pathlib.Path(__file__).parent
KEPT = HERE / "Samples" / "Kept"
PROBES = 48


def make_subsampled():
    y, x, c = np.indices((21, 37, 3))
    pattern = Image.fromarray(((x * (5 + c) + y * (9 - 2 * c) + x * y % 23) % 256).astype(np.uint8))
    pattern.save(KEPT / "subsampled1x1.jpg", quality=95, subsampling="4:4:4")
    pattern.save(KEPT / "subsampled2x1.jpg", quality=95, subsampling="4:2:2")


def make_screenshot():
    random.seed(1)
    words = "median window border filter sample page scan noise".split()
    screen = Image.new("RGB", (480, 300), "white")
    draw = ImageDraw.Draw(screen)
    draw.rectangle((0, 0, 480, 20), "navy")
    for line in range(19):
        colour = random.choice(["black", "teal", "maroon"])
        draw.text((4, 24 + 14 * line), " ".join(random.choices(words, k=12)), colour, ImageFont.truetype("DejaVuSans.ttf", 11))
    screen.save(KEPT / "screenshot.png", optimize=True)
    screen.save(KEPT / "screenshot.webp", lossless=True)


def describe(path):
    if path.suffix == ".jpg" or path.name.startswith("V5_A1"):
        # Pillow reads neither. ImageMagick widens five bits within one level of most readers,
        # but takes a set bit of alpha for half.
        kind, tolerance = ("rgb", 0) if path.suffix == ".jpg" else ("rgba", 1)
        samples = np.frombuffer(subprocess.check_output(["convert", "-quiet", path, "-depth", "8", kind + ":-"]), np.uint8)
        if kind == "rgba":
            samples = np.where((np.arange(samples.size) % 4 == 3) & (samples > 0), 255, samples)
        probes = " ".join(map(str, samples[np.arange(PROBES) * 7919 % samples.size]))
        return [path.name, 16, 16, len(kind), "Byte", 1, tolerance, probes if tolerance else hashlib.sha256(samples).hexdigest()]
    image = Image.open(path)
    mode = "RGBA" if image.mode == "RGBA" or "transparency" in image.info else "RGB"
    frames = np.array([np.array(ImageOps.exif_transpose(frame).convert(mode)) for frame in ImageSequence.Iterator(image)])
    count, height, width, channels = frames.shape
    return [path.name, width, height, channels, "Byte", count, 0, hashlib.sha256(frames.tobytes()).hexdigest()]


make_subsampled()
make_screenshot()
if len(sys.argv) > 1:
    paths = [path for path in sorted(pathlib.Path(sys.argv[1]).iterdir()) if not path.suffix.startswith(".tif")]
    (HERE / "field.tsv").write_text("".join("\t".join(map(str, describe(path))) + "\n" for path in paths))
