"""Makes the expected results of the area, reconstruction, outlier and arithmetic filters, and of merging, measuring and converting,
with scikit-image, SciPy and NumPy and without OrderFilters.

It reads the sources that make_references.py writes, and needs the same packages and scikit-image.
"""

import json
import pathlib

import numpy as np
import tifffile
from PIL import Image
from scipy import ndimage
from skimage import exposure, morphology

HERE = pathlib.Path(__file__).parent
RESULTS = HERE / "jobs"


def load(name):
    return np.array(Image.open(HERE / name)) if name.endswith(".png") else tifffile.imread(HERE / name)


def store(name, values, dtype=np.uint8):
    """Integers round to nearest, halves up, and stop at the ends of their range."""
    samples = (values if dtype == np.float32 else np.clip(np.floor(values + 0.5), 0, np.iinfo(dtype).max)).astype(dtype)
    if name.endswith(".png"):
        Image.fromarray(samples).save(RESULTS / name, optimize=True)
    else:
        tifffile.imwrite(RESULTS / name, samples, photometric="minisblack", compression="zlib", metadata=None)


def from_edge(image, inside):
    marker = image.copy()
    marker[1:-1, 1:-1] = inside
    return marker


def make_areas():
    specked, grey16 = load("specked.png"), load("grey16.tif")
    store("area-Bright.png", morphology.area_opening(specked, 12, connectivity=2))
    store("area-Dark.png", morphology.area_closing(specked, 12, connectivity=2))
    store("area-Both.png", morphology.area_opening(morphology.area_closing(specked, 12, connectivity=2), 12, connectivity=2))
    store("area-grey16-4.tif", morphology.area_opening(grey16, 40, connectivity=1), np.uint16)
    page = specked > np.median(specked)
    store("page.png", 255 * page)
    store("area-page.png", 255 * morphology.remove_small_objects(morphology.remove_small_holes(page, 6, connectivity=2), 6, connectivity=2))


def make_reconstructions():
    grey = load("grey.png").astype(float)
    store("reconstruction-Open.png", morphology.reconstruction(ndimage.minimum_filter(grey, 7, mode="nearest"), grey))
    store("reconstruction-Close.png", morphology.reconstruction(ndimage.maximum_filter(grey, 7, mode="nearest"), grey, "erosion"))
    store("reconstruction-FillHoles.png", morphology.reconstruction(from_edge(grey, 255), grey, "erosion"))
    store("reconstruction-ClearBorder.png", grey - morphology.reconstruction(from_edge(grey, 0), grey))
    store("reconstruction-marker-4.png", morphology.reconstruction(np.maximum(grey - 20, 0), grey, footprint=morphology.diamond(1)))


def make_outliers():
    specked = load("specked.png").astype(float)
    median = ndimage.median_filter(specked, 5, mode="nearest")
    for name, distance in {"Both": abs(specked - median), "Bright": specked - median, "Dark": median - specked}.items():
        store(f"outlier-{name}.png", np.where(distance > 20, median, specked))


def make_arithmetic():
    a, b = load("grey.png").astype(float), load("specked.png")[::-1, ::-1].astype(float)
    store("operand.png", b)
    quotient = np.divide(255 * a, b, out=np.full_like(a, 255), where=b > 0)
    results = {"Subtract": a - b, "Add": a + b, "Difference": abs(a - b), "Multiply": a * b / 255, "Divide": quotient, "Min": np.minimum(a, b), "Max": np.maximum(a, b)}
    for name, values in results.items():
        store(f"arithmetic-{name}.png", values)


def make_merges():
    stack = load("stack.tif").astype(float)
    for name, merge in {"Median": np.median, "Min": np.min, "Max": np.max, "Mean": np.mean}.items():
        store(f"merge-{name}.png", merge(stack, axis=0))
    store("merge-percentile30.png", np.sort(stack, axis=0)[len(stack) * 30 // 100])


def make_conversions():
    grey16, rgba = load("grey16.tif").astype(float), load("rgba.png").astype(float)
    low, high = np.sort(grey16, axis=None)[[grey16.size * 2 // 100, grey16.size * 98 // 100]]
    store("stretch-grey16.png", exposure.rescale_intensity(grey16, (low, high), (0.0, 255.0)))
    store("crop-invert.png", 255.0 - load("rgb.png")[7:27, 5:45])
    alpha = rgba[..., 3:]
    store("background.png", (rgba[..., :3] * alpha + np.array([255, 128, 0]) * (255 - alpha)) / 255)


def measure(samples):
    present = np.sort(samples[~np.isnan(samples)])
    return {
        "Minimum": present[0],
        "Maximum": present[-1],
        "Mean": present.mean(),
        "StandardDeviation": present.std(),
        "Median": present[present.size // 2],
        "Missing": samples.size - present.size,
        "Percentile": present[present.size * 95 // 100],
    }


def make_measurements():
    rgb, grey16, floats = (load(name).astype(float) for name in ("rgb.png", "grey16.tif", "float.tif"))
    floats[np.isinf(floats)] = np.nan
    store("finite.tif", floats, np.float32)
    figures = {"rgb.png": [measure(rgb[..., channel]) for channel in range(3)], "grey16.tif": [measure(grey16)], "jobs/finite.tif": [measure(floats)]}
    histogram = np.histogram(floats[~np.isnan(floats)], 256)[0]
    (RESULTS / "measurements.json").write_text(json.dumps({**figures, "histogram": " ".join(map(str, histogram))}, indent=2) + "\n")


RESULTS.mkdir(exist_ok=True)
make_areas()
make_reconstructions()
make_outliers()
make_arithmetic()
make_merges()
make_conversions()
make_measurements()
