"""Writes the samples that are maps or stacks with more to lose, with GDAL and tifffile. The tests do not need it.

usage: python3 make_samples.py
"""
import pathlib
import subprocess

import numpy as np
import tifffile
from osgeo import gdal

SAMPLES = pathlib.Path(__file__).parent / "Samples"
gdal.UseExceptions()


def texture(*shape, top=250):
    return np.random.default_rng(sum(shape)).integers(1, top, shape)


def translate(name, array, *options):
    plain = SAMPLES / "plain.tif"
    tifffile.imwrite(plain, array, photometric="minisblack", planarconfig="contig" if array.ndim == 3 else None, metadata=None)
    place = [] if "-gcp" in options else ["-a_ullr", "500000", "4600000", "500360", "4599800"]
    subprocess.check_call(["gdal_translate", "-q", "-a_srs", "EPSG:32633", *place, *options, plain, SAMPLES / name])
    for scrap in SAMPLES.glob("plain.*"):
        scrap.unlink()


def maps():
    heights = texture(10, 12).astype(np.int16)
    heights[4, 5] = -9999
    translate("statistics.tif", heights, "-a_nodata", "-9999", "-a_scale", "0.5", "-a_offset", "10", "-stats", "-co", "ENDIANNESS=BIG")
    translate("points.tif", texture(10, 12).astype(np.uint8), "-mo", "AREA_OR_POINT=Point")
    translate("control_points.tif", texture(10, 12).astype(np.uint8), *"-gcp 0 0 100 200 -gcp 12 0 140 205 -gcp 3 10 108 160".split())
    translate("bands.tif", texture(10, 12, 3, top=4000).astype(np.uint16), "-co", "INTERLEAVE=BAND", "-co", "NBITS=12", "-a_nodata", "4095")
    translate("zstandard.tif", texture(10, 12).astype(np.float32), *"-co COMPRESS=ZSTD -co PREDICTOR=3 -co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16".split())
    for name, kind, missing in (("no_data_uint32.tif", np.uint32, 4294967295), ("no_data_double.tif", np.float64, -1.7976931348623157e308)):
        counts = texture(10, 12).astype(kind)
        counts[4, 5] = missing
        translate(name, counts, "-a_nodata", repr(missing))

    translate("overviews.tif", texture(10, 12).astype(np.uint8))
    gdal.SetConfigOption("GDAL_TIFF_INTERNAL_MASK", "YES")
    gdal.SetConfigOption("GDAL_TIFF_OVR_BLOCKSIZE", "64")
    masked = gdal.Open(str(SAMPLES / "overviews.tif"), gdal.GA_Update)
    masked.CreateMaskBand(gdal.GMF_PER_DATASET)
    masked.GetRasterBand(1).GetMaskBand().WriteArray((texture(10, 12) > 90).astype(np.uint8) * 255)
    masked.BuildOverviews("NEAREST", [2])
    del masked

    for name, source in (("turned.tif", "overviews.tif"), ("turned_points.tif", "points.tif")):
        (SAMPLES / name).write_bytes((SAMPLES / source).read_bytes())
        subprocess.check_call(["tiffset", "-s", "274", "6" if name == "turned.tif" else "7", SAMPLES / name], stderr=subprocess.DEVNULL)


def stacks():
    ramp, dark = np.arange(256, dtype=np.uint8), np.zeros(256, np.uint8)
    imagej = {
        "axes": "TZCYX", "unit": "um", "spacing": 1.5, "finterval": 4, "mode": "composite", "xorigin": 5, "yorigin": 1,
        "Labels": [f"plane {i}" for i in range(16)], "LUTs": [np.stack([ramp, dark, dark]), np.stack([dark, ramp, dark])],
        "Ranges": (0, 100, 5, 200), "Info": "notes",
    }
    planes = texture(2, 4, 2, 6, 8).astype(np.uint16)
    tifffile.imwrite(SAMPLES / "composite.tif", planes, imagej=True, byteorder=">", resolution=(4, 2), metadata=imagej)
    ome = {"axes": "CTZYX", "UUID": "urn:uuid:00000000-0000-0000-0000-000000000002", "PhysicalSizeX": 0.25, "PhysicalSizeY": 0.5, "PhysicalSizeZ": 1.5,
           "Channel": {"Name": ["nuclei", "actin"]}, "Plane": {"DeltaT": list(range(16))}}
    tifffile.imwrite(SAMPLES / "channels.ome.tif", texture(2, 2, 4, 6, 8).astype(np.int16), photometric="minisblack", metadata=ome)
    tifffile.imwrite(SAMPLES / "shaped.tif", texture(5, 2, 6, 8).astype(np.float16), photometric="minisblack", truncate=True, metadata={"axes": "ZCYX", "stain": "DAPI"})


maps()
stacks()
