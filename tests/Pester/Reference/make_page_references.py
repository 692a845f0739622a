"""Makes the expected results of the background and threshold filters, with scikit-image, SciPy and NumPy and without OrderFilters.

It reads the sources that make_references.py writes.
"""

import numpy as np
from make_arithmetic_references import load, power_mean, store
from scipy import ndimage
from skimage import filters, morphology


def divide(values, background, white):
    with np.errstate(divide="ignore", invalid="ignore"):
        return np.where(background > 0, np.minimum(white, white * values.astype(float) / background), white)


def make_backgrounds():
    grey, rgb, grey16 = (load(name) for name in ("grey.png", "rgb.png", "grey16.tif"))
    store("background-grey.png", divide(grey, morphology.closing(grey, np.ones((31, 31))), 255), np.uint8)
    store("background-rgb-Median-9.png", divide(rgb, ndimage.median_filter(rgb, (9, 9, 1), mode="nearest"), 255), np.uint8)
    store("background-grey16-Dark-7.tif", morphology.white_tophat(grey16, np.ones((7, 7))), np.uint16)
    store("background-grey-PowerMean-9.png", 255 * power_mean(grey / 255, (9, 9), 8), np.uint8)
    store("background-grey-PowerMean-9-Dark.png", 255 * (1 - power_mean(1 - grey / 255, (9, 9), 8)), np.uint8)


def make_thresholds():
    for name, source, white in (("grey", "grey.png", 255), ("rgb", "rgb-as-grey.png", 255), ("grey16", "grey16.tif", 65535)):
        values = load(source)
        store(f"threshold-{name}-Otsu.png", 255 * (values > filters.threshold_otsu(values)), np.uint8)
        store(f"threshold-{name}-Sauvola.png", 255 * (values > filters.threshold_sauvola(values, 51, 0.2, white / 2)), np.uint8)
        store(f"threshold-{name}-Sauvola-9x5.png", 255 * (values > filters.threshold_sauvola(values, (5, 9), 0.05, white / 2)), np.uint8)


if __name__ == "__main__":
    make_backgrounds()
    make_thresholds()
