"""Records in trips.tsv what GDAL, tifffile and ImageJ must see after each trip through the module. The tests do not need it.

A trip is a sample and some steps. Its right result is the sample itself, or is made here with SciPy, GDAL and tifffile.

usage: python3 record_trips.py                 records
       python3 record_trips.py judge [pwsh]    takes the built module on each trip, and has those programs look at what it wrote
"""
import functools
import hashlib
import json
import logging
import pathlib
import subprocess
import sys
import tempfile
import xml.etree.ElementTree as xml
import zlib

import numpy as np
import tifffile
from osgeo import gdal
from scipy import ndimage

HERE = pathlib.Path(__file__).resolve().parent
SCRATCH = pathlib.Path(tempfile.mkdtemp())
LAYOUT_TAGS = {256, 257, 258, 259, 262, 266, 273, 277, 278, 279, 284, 292, 317, 322, 323, 324, 325, 338, 339, 347}
gdal.UseExceptions()
gdal.PushErrorHandler("CPLQuietErrorHandler")
logging.disable()


def numbers(values):
    return " ".join(repr(float(value)) for value in values)


def digest(array):
    return hashlib.sha256(np.asarray(array, "<f8").tobytes()).hexdigest()[:16]


def info(path):
    return json.loads(subprocess.check_output(["gdalinfo", "-json", path], stderr=subprocess.DEVNULL))


def pages(path):
    """The stored numbers of each page, by row, column and band."""
    indices = [index for index, page in enumerate(tifffile.TiffFile(path).pages) if not page.subfiletype & 5]
    arrays = [gdal.Open(f"GTIFF_DIR:{index + 1}:{path}").ReadAsArray() for index in indices]
    return [np.moveaxis(array, 0, -1) if array.ndim == 3 else array[..., None] for array in arrays]


def tags(path):
    """A checksum of each tag's value, as its file has it."""
    data, found = path.read_bytes(), []
    for index, page in enumerate(page for page in tifffile.TiffFile(path).pages if not page.is_reduced):
        found += [f"{index}:{tag.code}={zlib.crc32(data[tag.valueoffset:][:tag.valuebytecount]):08x}" for tag in page.tags.values() if tag.code not in LAYOUT_TAGS]
    return ",".join(found)


def storage(path):
    kept = [page for page in tifffile.TiffFile(path).pages if not page.is_reduced]
    return ",".join(f"{p.bitspersample}/{int(p.sampleformat)}/{int(p.photometric)}/{int(p.planarconfig)}/{''.join(str(int(e)) for e in p.extrasamples)}" for p in kept)


def place(path):
    seen = info(path)
    return numbers(seen["geoTransform"] if "geoTransform" in seen else [point[key] for point in seen["gcps"]["gcpList"] for key in ("pixel", "line", "x", "y")])


def mask(path):
    dataset = gdal.Open(str(path))
    return digest(dataset.GetRasterBand(1).GetMaskBand().ReadAsArray() > 0)


def statistics(path):
    return numbers(info(path)["bands"][0]["metadata"][""][f"STATISTICS_{name}"] for name in ("MINIMUM", "MAXIMUM", "MEAN", "STDDEV"))


@functools.cache
def imagej(path):
    printed = subprocess.check_output(["java", "-Djava.awt.headless=true", "-cp", "/usr/share/java/ij.jar", HERE / "ImageJFacts.java", path], text=True)
    return printed.split("facts ")[1].rstrip("\n").split("\t")


def ome(path):
    pixels = xml.fromstring(tifffile.TiffFile(path).ome_metadata).find(".//{*}Pixels")
    parts = [pixels.get(name) for name in ("Type", "SizeX", "SizeY", "SizeC", "SizeZ", "SizeT")] + [f"{float(pixels.get('PhysicalSizeZ')):g}"]
    parts += [channel.get("Name") or "" for channel in pixels.findall("{*}Channel")]
    return ",".join(parts + [f"{p.get('TheC')}{p.get('TheZ')}{p.get('TheT')}={p.get('DeltaT')}" for p in pixels.findall("{*}Plane")])


FACTS = {
    "tags": tags,
    "storage": storage,
    "place": place,
    "mask": mask,
    "statistics": statistics,
    "ome": ome,
    "pixels": lambda path: digest(np.concatenate([page.ravel() for page in pages(path)])),
    "array": lambda path: digest(tifffile.imread(path)),
    "compression": lambda path: ",".join(str(int(page.compression)) for page in tifffile.TiffFile(path).pages[1:]),
    "nodata": lambda path: numbers([info(path)["bands"][0]["noDataValue"]]),
    "shape": lambda path: "{0.axes}:{1}".format(series := tifffile.TiffFile(path).series[0], ",".join(map(str, series.shape))),
    "imagej": lambda path: imagej(path)[0],
    "labels": lambda path: imagej(path)[1],
}
trips = []


def trip(name, steps, facts, like=None, **values):
    """Notes a trip. Its result agrees in the facts with its sample, or with another file, and has the further values."""
    trips.extend([name, steps, fact, FACTS[fact](like or sample(name))] for fact in facts.split())
    trips.extend([name, steps, fact, value] for fact, value in values.items())


def sample(name):
    return HERE / "Samples" / name


def filtered(name, pick, missing=None):
    """The pages under a 3 x 3 window with replicated edges, in which missing samples count for nothing and stay."""
    def one(page):
        present = np.where(page == missing, np.nan, page.astype(np.float64))
        result = ndimage.generic_filter(present, lambda window: 0 if np.isnan(window[4]) else pick(np.sort(window[~np.isnan(window)])), (3, 3, 1), mode="nearest")
        return np.where(page == missing, page, result)
    return [one(page) for page in pages(sample(name))]


def median(name, missing=None):
    return digest(np.concatenate([page.ravel() for page in filtered(name, lambda window: window[len(window) // 2], missing)]))


def translated(source, *options):
    path = SCRATCH / f"{len(trips)}-translated.tif"
    subprocess.check_call(["gdal_translate", "-q", "--config", "GDAL_TIFF_INTERNAL_MASK", "YES", *options, source, path], stderr=subprocess.DEVNULL)
    return path


def written(array, **options):
    path = SCRATCH / f"{len(trips)}.tif"
    tifffile.imwrite(path, array, **options)
    return path


def round_trip_files():
    for name, missing in (("dem_nodata.tif", -9999), ("dem_int16.tif", -32768)):
        trip(name, "median", "tags storage place nodata", pixels=median(name, missing))
    trip("dem_nodata.tif", "min", "nodata", pixels=digest(filtered("dem_nodata.tif", min, -9999)))
    trip("ortho_mask.tif", "median", "tags storage place mask", pixels=median("ortho_mask.tif"))
    for name in ("rgb_nir.tif", "mask_0_255.tif", "labels_stack.tif", "signed_imagej.tif", "counts_inverted_lut.tif", "fax.tif"):
        trip(name, "median", "tags storage", pixels=median(name))
    for name in ("signed_imagej.tif", "counts_inverted_lut.tif", "labels_stack.tif", "mask_0_255.tif", "hyperstack_zc.tif"):
        trip(name, "", "imagej")
    for name in ("hyperstack_zc.tif", "hyperstack_zc.ome.tif"):
        trip(name, "volume", "tags storage shape", array=digest(ndimage.median_filter(tifffile.imread(sample(name)), (3, 1, 3, 3), mode="nearest")))
    trip("mask_inverted_lut.tif", "max", "tags storage", pixels=digest(filtered("mask_inverted_lut.tif", max)))
    trip("cells_lut.tif", "raw median", "tags storage", pixels=median("cells_lut.tif"))
    trip("mixed_pages.tif", "median", "tags storage compression")


def maps():
    for name in ("statistics.tif", "points.tif", "control_points.tif", "overviews.tif"):
        trip(name, "crop=3,2,7,5", "place pixels" + " mask" * (name == "overviews.tif"), translated(sample(name), *"-srcwin 3 2 7 5".split()))
    for name in ("bands.tif", "no_data_uint32.tif", "no_data_double.tif", "zstandard.tif"):
        missing = gdal.Open(str(sample(name))).ReadAsArray()[4, 5] if "no_data" in name else 4095
        trip(name, "median", "tags storage", pixels=median(name, missing))
    trip("overviews.tif", "median", "tags storage mask")

    smooth = written(filtered("statistics.tif", lambda window: window[len(window) // 2], -9999)[0][..., 0].astype(np.int16))
    trip("statistics.tif", "median", "statistics", translated(smooth, "-a_nodata", "-9999", "-stats"))

    # GDAL places the stored pixels and ignores the orientation. So upright, the corner and the steps are those of the stored picture's own.
    left, across, _, top, _, down = info(sample("turned.tif"))["geoTransform"]
    stored, masked = pages(sample("overviews.tif"))[0], gdal.Open(str(sample("overviews.tif")))
    upright_mask = np.rot90(masked.GetRasterBand(1).GetMaskBand().ReadAsArray() > 0, -1)
    trip("turned.tif", "", "", place=numbers([left, 0, across, top + 10 * down, -down, 0]), pixels=digest(np.rot90(stored, -1)), mask=digest(upright_mask))
    trip("turned.tif", "crop=1,2,5,6", "", place=numbers([left + 2 * across, 0, across, top + 9 * down, -down, 0]), mask=digest(upright_mask[2:8, 1:6]))
    left, across, _, top, _, down = info(sample("turned_points.tif"))["geoTransform"]
    trip("turned_points.tif", "", "", place=numbers([left + 12 * across, 0, -across, top + 10 * down, -down, 0]))


def stacks():
    trip("composite.tif", "", "tags storage shape array imagej labels")
    planes, green = tifffile.imread(sample("composite.tif")), np.stack([np.zeros(256), np.arange(256), np.zeros(256)]).astype(np.uint8)
    scale = {"unit": "um", "spacing": 3, "finterval": 4, "xorigin": 3, "yorigin": 0, "Labels": [f"plane {i}" for i in (1, 5, 9, 13)], "LUTs": [green]}
    part = written(planes[:, ::2, 1, 1:5, 2:7], imagej=True, resolution=(4, 2), metadata={"axes": "TZYX", **scale})
    trip("composite.tif", "frames=1,5,9,13 crop=2,1,5,4", "shape array imagej labels", part)

    trip("channels.ome.tif", "", "tags storage shape array")
    scale = {"axes": "TZYX", "PhysicalSizeZ": 3, "Channel": {"Name": ["actin"]}, "Plane": {"DeltaT": [9, 11, 13, 15]}}
    part = written(tifffile.imread(sample("channels.ome.tif"))[1, :, 1::2, 1:5, 2:7], ome=True, photometric="minisblack", metadata=scale)
    trip("channels.ome.tif", "frames=9,11,13,15 crop=2,1,5,4", "shape array ome", part)

    trip("shaped.tif", "", "shape array")
    trip("shaped.tif", "frames=1,3,5 crop=2,1,5,4", "shape array", written(tifffile.imread(sample("shaped.tif"))[:3, 1, 1:5, 2:7], photometric="minisblack", metadata={"axes": "ZYX"}))


def judge():
    commands = {
        "median": "Invoke-MedianFilter", "volume": "Invoke-MedianFilter -Size 3,3,3", "min": "Invoke-MinFilter", "max": "Invoke-MaxFilter",
        "crop": "ConvertTo-FilterImage -Crop", "frames": "ConvertTo-FilterImage -Frame",
    }
    rows = [line.split("\t") for line in (HERE / "trips.tsv").read_text().splitlines()]
    targets = {key: SCRATCH / f"{index}.tif" for index, key in enumerate(dict.fromkeys((name, steps) for name, steps, _, _ in rows))}
    script = [f"Import-Module '{HERE.parents[2] / 'OrderFilters.psd1'}'"]
    for (name, steps), target in targets.items():
        stages = [f"{commands[step]} {value}" for step, _, value in (step.partition("=") for step in steps.split()) if step != "raw"]
        script.append(" | ".join([f"Import-FilterImage '{sample(name)}' {'-Raw' * ('raw' in steps)}", *stages, f"Export-FilterImage '{target}'"]))
    subprocess.check_call([*(sys.argv[2:] or ["pwsh"]), "-NoProfile", "-Command", "\n".join(script)])
    for name, steps, fact, expected in rows:
        seen = FACTS[fact](targets[name, steps])
        if seen != expected and not (fact in ("place", "statistics") and np.allclose(np.array(seen.split(), float), np.array(expected.split(), float), 1e-12)):
            print(f"{name} [{steps}] {fact}:\n  expected {expected}\n  seen     {seen}")
    print(f"{len(rows)} facts judged")


if sys.argv[1:2] == ["judge"]:
    judge()
else:
    round_trip_files()
    maps()
    stacks()
    (HERE / "trips.tsv").write_text("".join("\t".join(row) + "\n" for row in trips))
