"""Makes the expected results of the means and the vector filters, with NumPy and SciPy and without OrderFilters.

It reads the sources that make_references.py writes, and needs the same packages.
"""

import pathlib

import numpy as np
import tifffile
from numpy.lib.stride_tricks import sliding_window_view
from PIL import Image
from scipy import ndimage, special

HERE = pathlib.Path(__file__).parent


def load(name):
    return np.asarray(Image.open(HERE / name)) if name.endswith(".png") else tifffile.imread(HERE / name)


def store(name, values, dtype):
    """Integers round to nearest, halves up."""
    samples = (values if dtype == np.float32 else np.floor(values + 0.5)).astype(dtype)
    if name.endswith(".png"):
        Image.fromarray(samples).save(HERE / name, optimize=True)
    else:
        tifffile.imwrite(HERE / name, samples, photometric="minisblack", compression="zlib", metadata=None)


def box_mean(values, shape, mode):
    """The mode "constant" ignores the border. NaN is missing."""
    present = ~np.isnan(values)
    sums = ndimage.correlate(np.where(present, values, 0.0), np.ones(shape), mode=mode)
    return sums / ndimage.correlate(present.astype(float), np.ones(shape), mode=mode)


def power_mean(values, shape, power, weighted=False):
    def mean_of(exponent):
        return box_mean(values**exponent, shape, "constant")

    with np.errstate(divide="ignore", invalid="ignore"):
        return np.nan_to_num(mean_of(power + 1) / mean_of(power) if weighted else mean_of(power) ** (1 / power))


def make_means():
    grey, rgb, grey16, floats, stack = (load(name).astype(float) for name in ("grey.png", "rgb.png", "grey16.tif", "float.tif", "stack.tif"))
    store("mean-rgb-9.png", box_mean(rgb, (9, 9, 1), "nearest"), np.uint8)
    store("mean-grey16-6x3-Mirror.tif", box_mean(grey16, (3, 6), "mirror"), np.uint16)
    store("mean-float-5-Ignore.tif", box_mean(floats, (5, 5), "constant"), np.float32)
    store("mean-stack-3x3x3.tif", box_mean(stack, (3, 3, 3), "nearest"), np.uint8)

    unit = grey / 255
    store("power-max-PowerMean.png", 255 * power_mean(unit, (7, 7), 8), np.uint8)
    store("power-max-PowerWeighted.png", 255 * power_mean(unit, (7, 7), 8, weighted=True), np.uint8)
    store("power-min-Inverted.png", 255 * (1 - power_mean(1 - unit, (7, 7), 8)), np.uint8)
    store("power-min-PowerMean.png", 255 * power_mean(unit, (7, 7), -8), np.uint8)
    store("power-min-PowerWeighted.png", 255 * power_mean(unit, (7, 7), -8, weighted=True), np.uint8)
    store("power-max-grey16-64.tif", 65535 * power_mean(grey16 / 65535, (4, 9), 64), np.uint16)
    low, high = np.nanmin(floats), np.nanmax(floats)
    store("power-max-float-2.5.tif", low + (high - low) * power_mean((floats - low) / (high - low), (5, 5), 2.5), np.float32)


def windows(image, size, mode="edge"):
    """Indexed by row, column, pixel of the window and channel. The centre comes first, then the rest in row order."""
    reach, count = size // 2, size * size
    padded = np.pad(image, ((reach, reach), (reach, reach), (0, 0)), mode)
    pixels = sliding_window_view(padded, (size, size), (0, 1)).reshape(*image.shape, count).swapaxes(2, 3)
    return pixels[:, :, sorted(range(count), key=lambda index: index != count // 2)]


def distance_sums(pixels, order):
    return np.linalg.norm(pixels[:, :, :, None] - pixels[:, :, None], order, axis=-1).sum(-1)


def angle_sums(pixels):
    a, b = pixels[:, :, :, None], pixels[:, :, None]
    angles = np.arctan2(np.linalg.norm(np.cross(a, b), axis=-1), (a * b).sum(-1))
    return np.where(a.any(-1) != b.any(-1), np.pi / 2, angles).sum(-1)


def least(pixels, sums):
    first = (sums <= sums.min(-1, keepdims=True) * (1 + 1e-12)).argmax(-1)
    return np.take_along_axis(pixels, first[..., None, None], 2)[:, :, 0]


def adaptive(pixels, gaussian, kappa):
    h = pixels.shape[2] ** (-kappa / 3) * distance_sums(pixels, 1)
    scaled = (pixels[:, :, :1] - pixels) / h[..., None]
    weights = h**-3 * np.exp(-0.5 * (scaled**2).sum(-1) if gaussian else -np.abs(scaled).sum(-1))
    return (pixels * weights[..., None]).sum(2) / weights.sum(2, keepdims=True)


def entropy(pixels):
    distances = np.linalg.norm(pixels - pixels.mean(2, keepdims=True), axis=-1)
    shares = distances / distances.sum(-1, keepdims=True)
    thresholds = special.entr(shares) / special.entr(shares).sum(-1, keepdims=True)
    return np.where((shares > thresholds + 1e-12)[..., :1], least(pixels, distance_sums(pixels, 2)), pixels[:, :, 0])


def make_vectors():
    random, rgb = np.random.default_rng(2), load("rgb.png")
    noisy = np.where(random.random(rgb.shape) < 0.05, random.integers(0, 256, rgb.shape), rgb).astype(float)
    noisy[random.random(rgb.shape[:2]) < 0.02] = 0
    store("rgb-noisy.png", noisy, np.uint8)
    three, five = windows(noisy, 3), windows(noisy, 5, "wrap")
    for name, result in {
        "median-3": least(three, distance_sums(three, 2)),
        "median-5-CityBlock": least(five, distance_sums(five, 1)),
        "directional-3": least(three, angle_sums(three)),
        "directional-5": least(five, angle_sums(five)),
        "adaptive-3": adaptive(three, False, 0.33),
        "adaptive-5-Gaussian": adaptive(five, True, 1),
        "entropy-3": entropy(three),
        "entropy-5": entropy(five),
    }.items():
        store(f"vector-{name}.png", result, np.uint8)


if __name__ == "__main__":
    make_means()
    make_vectors()
