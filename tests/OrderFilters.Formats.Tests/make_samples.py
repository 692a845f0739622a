"""Writes Samples/ and the expected pixels, with Pillow, tifffile and ImageMagick. The tests do not need it.

usage: python3 make_samples.py [corpus folder]
"""
import csv
import hashlib
import pathlib
import struct
import subprocess
import sys

import numpy as np
import tifffile
from PIL import Image, ImageOps, ImageSequence

HERE = pathlib.Path(__file__).parent
SAMPLES = HERE / "Samples"
MODES = [None, "L", "LA", "RGB", "RGBA"]
TYPES = {"uint8": "Byte", "uint16": "UInt16", "float32": "Single"}
PROBES = 48
rows = []


def pattern(channels, frame=0, width=37, height=21):
    y, x, c = np.indices((height, width, channels))
    return ((x * (5 + c) + y * (9 - 2 * c) + x * y % 23 + 40 * frame) % 256).astype(np.uint8)


def picture(array):
    return Image.fromarray(array[..., 0] if array.shape[2] == 1 else array)


def expect(name, frames, tolerance=0):
    """Notes a hash of all frames or, where decoders may round differently, some of the samples."""
    samples = np.concatenate([np.ravel(frame) for frame in frames])
    height, width, channels = np.atleast_3d(frames[0]).shape
    probes = samples[np.arange(PROBES) * 7919 % samples.size]
    digest = " ".join(str(probe) for probe in probes) if tolerance else hashlib.sha256(samples.tobytes()).hexdigest()
    rows.append([name, width, height, channels, TYPES[samples.dtype.name], len(frames), tolerance, digest])


def by_pillow(path, channels):
    return [np.array(ImageOps.exif_transpose(frame).convert(MODES[channels])) for frame in ImageSequence.Iterator(Image.open(path))]


def by_magick(path, channels, dtype, *options):
    size = subprocess.check_output(["convert", f"{path}[0]", *options, "-auto-orient", "-format", "%w %h", "info:"]).split()
    kind = [None, "gray", "graya", "rgb", "rgba"][channels]
    raw = subprocess.check_output(["convert", path, *options, "-auto-orient", "-depth", "16", "-endian", "LSB", kind + ":-"])
    words = np.frombuffer(raw, "<u2").reshape(-1, int(size[1]), int(size[0]), channels)
    return list(words if dtype == np.uint16 else np.round(words / 257).astype(np.uint8))


def with_pillow(name, array, channels, mode=None, **options):
    picture(array).convert(mode).save(SAMPLES / name, **options)
    expect(name, by_pillow(SAMPLES / name, channels))


def with_magick(name, array, options, channels=None, prefix=""):
    tifffile.imwrite(SAMPLES / "source.tif", np.squeeze(array), photometric="rgb" if array.shape[2] > 2 else "minisblack")
    subprocess.check_call(["convert", SAMPLES / "source.tif", "-strip", *options.split(), prefix + str(SAMPLES / name)])
    (SAMPLES / "source.tif").unlink()
    lossy = "jpg" in name or "jpeg" in name
    expect(name, by_pillow(SAMPLES / name, 3) if lossy else by_magick(SAMPLES / name, channels or array.shape[2], array.dtype))


def with_tifffile(name, stored, expected, **options):
    tifffile.imwrite(SAMPLES / name, stored, software=False, **options)
    expect(name, expected)


def make_stills():
    grey, rgb, rgba = pattern(1), pattern(3), pattern(4)
    deep = rgb.astype(np.uint16) * 251 + pattern(3, 1)
    bilevel = (grey > 100).astype(np.uint8) * 255
    with_pillow("grey.jpg", grey, 1)
    with_pillow("quality95.jpg", rgb, 3, quality=95, subsampling=2)
    with_pillow("quality30.jpg", rgb, 3, quality=30, subsampling=2)
    with_pillow("progressive.jpg", rgb, 3, progressive=True)
    with_pillow("cmyk.jpg", rgb, 3, "CMYK")
    for factor in ["1x1", "2x1", "1x2", "4x1"]:
        with_magick(f"sampling{factor}.jpg", rgb, f"-sampling-factor {factor}")
    with_magick("interlaced16.png", deep, "-interlace PNG", prefix="PNG48:")
    with_magick("interlaced2.png", grey, "-depth 2 -interlace PNG")
    with_magick("keyed.png", grey // 64 * 60, "-transparent black -define png:color-type=0", 2)
    with_pillow("palette.png", rgb, 4, "P", transparency=bytes(range(0, 250, 5)))
    with_magick("lzw-tiled.tif", rgb, "-compress LZW -define tiff:tile-geometry=16x16")
    with_magick("packbits-planar.tif", rgb // 64 * 64, "-compress RLE -interlace Plane")
    with_magick("12bit.tif", deep[..., :1], "-depth 12 -compress None")
    with_magick("group3.tif", bilevel, "-compress Fax")
    with_magick("group4.tif", bilevel, "-compress Group4")
    with_magick("jpeg.tif", rgb, "-colorspace YCbCr -compress JPEG -define tiff:rows-per-strip=16")
    with_pillow("palette.tif", rgb, 3, "P")
    with_pillow("ycbcr.tif", rgb, 3, "YCbCr", compression="tiff_lzw")
    with_tifffile("big-motorola.tif", deep, [deep], bigtiff=True, byteorder=">", compression="zlib", predictor=True, rowsperstrip=8)
    with_tifffile("signed.tif", grey[..., 0].astype(np.int16) - 99, [grey.astype(np.float32) - 99])
    with_tifffile("double.tif", grey[:8, :, 0] / 7, [(grey[:8] / 7).astype(np.float32)])
    with_tifffile("white.tif", grey[..., 0], [255 - grey], photometric="miniswhite")
    slices = [pattern(1, frame)[..., 0] for frame in range(3)]
    with_tifffile("imagej.tif", np.array(slices), slices, imagej=True, truncate=True)
    with_magick("runs.bmp", rgb // 128 * 200, "-type Palette -compress RLE", prefix="BMP3:")
    with_magick("alpha.bmp", rgba, "")
    with_magick("interlaced.gif", rgb // 64 * 64, "-interlace GIF")
    with_magick("plain.pgm", grey, "-compress None")
    with_magick("plain.pbm", bilevel, "-compress None")
    with_magick("deep.ppm", deep, "")
    with_magick("alpha.pam", rgba, "")
    with_pillow("lossy.webp", rgba, 4)
    with_pillow("lossless.webp", rgb, 3, lossless=True)
    for orientation in range(1, 9):
        exif = Image.Exif()
        exif.update({274: orientation, 271: "Maker", 34665: {36867: "2020:01:02 03:04:05", 40962: 37, 40963: 21}})
        profile = struct.pack(">I12x4s108x", 128, b"RGB ")
        with_pillow(f"orientation{orientation}.jpg", rgb, 3, exif=exif, dpi=(300, 150), icc_profile=profile)


def make_animations():
    frames = []
    for frame in range(4):
        array = np.zeros((21, 37, 4), np.uint8)
        array[3 * frame:3 * frame + 9, 5 * frame:5 * frame + 14] = [60 * frame, 200, 255 - 50 * frame, 255]
        frames.append(picture(array))
    for name, options in [
        ("animated.png", dict(disposal=[0, 1, 2, 0], blend=[0, 1, 1, 0], loop=3)),
        ("animated.gif", dict(disposal=2, loop=2)),
        ("animated.webp", dict(lossless=True, loop=3, background=(0, 0, 0, 0))),
    ]:
        frames[0].save(SAMPLES / name, save_all=True, append_images=frames[1:], duration=[50, 60, 70, 80], **options)
        shown = by_magick(SAMPLES / name, 4, np.uint8, "-background", "none", "-coalesce") if "gif" in name else by_pillow(SAMPLES / name, 4)
        expect(name, [frame * (frame[..., 3:] > 0) for frame in shown])


def describe_corpus(corpus):
    """Covers the files whose pixels are converted, lossy or in several frames."""
    for row in csv.DictReader(open(corpus / "expected.tsv"), delimiter="\t"):
        name, channels, kind = row["path"], 3 if row["model"] == "cmyk" else int(row["channels"]), row["type"]
        path, notes = corpus / name, row["notes"].split(",")
        rescaled = any(note.startswith("maxval") and note[6:] not in ("255", "65535") for note in notes)
        converted = rescaled or row["model"] == "cmyk" or "associated-alpha" in notes or "orientation6" in notes
        if path.name in ("testimgari.jpg", "testorig12.jpg", "off_l16.tif", "text.tif"):
            continue
        if row["sha256"] != "-" and row["frames"] == "1" and kind in ("u8", "u16", "f32") and not converted:
            continue
        if path.suffix == ".pfm":
            _, size, scale, data = path.read_bytes().split(b"\n", 3)
            floats = np.frombuffer(data, "<f4" if float(scale) < 0 else ">f4").astype(np.float32)
            expect(name, [floats.reshape(-1, int(size.split()[0]))[::-1]])
        elif kind == "u24":
            # No tool here reads these, but they are uncompressed and little-endian.
            page, data = tifffile.TiffFile(path).pages[0], path.read_bytes()
            strips = b"".join(data[start:start + length] for start, length in zip(page.dataoffsets, page.databytecounts))
            stored = (np.frombuffer(strips, np.uint8).reshape(-1, 3) @ [1, 1 << 8, 1 << 16]).reshape(page.shape)
            expect(name, [(np.moveaxis(stored, 0, -1) if "planar" in notes else stored).astype(np.float32)])
        elif path.name == "dispose_bgnd.gif":
            expect(name, by_magick(path, 3, np.uint8, "-background", "none", "-coalesce", "-background", "#1e90ff", "-alpha", "remove"))
        elif kind[0] in "if" or kind == "u32" or "imagej" in notes or path.name == "minisblack-2c-8b-alpha.tiff":
            # tifffile needs a further package for Zstandard, and that file is a copy of int16.tif.
            stored = tifffile.imread(str(path).replace("_zstd", ""))
            stored = np.moveaxis(stored, -3, -1) if "planar" in notes else stored
            stored = stored.reshape(-1, int(row["height"]), int(row["width"]), channels)
            if "associated-alpha" in notes:
                stored[..., 0] = np.minimum(255, np.round(stored[..., 0] * 255.0 / np.where(stored[..., 1], stored[..., 1], 255)))
            expect(name, list(stored.astype({"u8": np.uint8, "u16": np.uint16}.get(kind, np.float32))), int("associated-alpha" in notes))
        elif path.suffix in (".jpg", ".png", ".webp") or row["model"] == "ycbcr":
            # Animations are blended, and programs round that differently.
            expect(name, by_pillow(path, channels), 2 if channels == 4 and row["frames"] != "1" else 0)
        else:
            options = ["-background", "none", "-coalesce"] if path.suffix == ".gif" else ["-colorspace", "sRGB"] if row["model"] == "cmyk" else []
            frames = by_magick(path, channels, np.uint8 if kind in ("u8", "u6") else np.uint16, *options)
            cleared = [frame * (frame[..., 3:] > 0) if path.suffix == ".gif" and channels == 4 else frame for frame in frames]
            expect(name, cleared, int(converted or kind == "u6"))


def save(path):
    path.write_text("".join("\t".join(map(str, row)) + "\n" for row in rows))
    rows.clear()


make_stills()
make_animations()
save(HERE / "samples.tsv")
if len(sys.argv) > 1:
    describe_corpus(pathlib.Path(sys.argv[1]))
    save(HERE / "corpus.tsv")
