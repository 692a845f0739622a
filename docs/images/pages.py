"""Draws a letter, and degrades it as scanners, age and phones do, for the two scripts beside it. It needs NumPy, SciPy, Pillow and the Liberation fonts."""

import io
import textwrap

import numpy as np
from PIL import Image, ImageDraw, ImageFont
from scipy import ndimage

INCHES = (5.6, 4.2)
DRAWN_DPI = 1200
HEADING = "Harbour Log"
TEXT = (
    "The ferry left at six in the morning, with nine crates of lemons, a piano and the mail. Fog lay on the water until "
    "the second buoy, so the pilot rang his bell every minute and listened for the cliffs. By eight it had lifted. We "
    "passed the lighthouse, signalled that all was well, and took in the line that we had trailed since the pier. "
    "The wind rose in the afternoon, first from the west and then from the north. Two of the crates slid across the "
    "deck, and the cook spent an hour picking fruit out of the scuppers. Nothing else was harmed. We tied up at a "
    "quarter past five, and the piano went ashore on a cart, with half the village walking behind it. Tomorrow we "
    "return with wool, eleven passengers and a goat, if the glass holds and the engineer finds his missing spanner."
)


def draw(dpi, points=10, heading_points=44):
    """Gives the share of each pixel that ink covers."""
    page = Image.new("L", [round(side * DRAWN_DPI) for side in INCHES])
    pen = ImageDraw.Draw(page)
    point = DRAWN_DPI / 72
    pen.text((36 * point, 24 * point), HEADING, 255, ImageFont.truetype("LiberationSans-Bold.ttf", round(heading_points * point)))
    font = ImageFont.truetype("LiberationSerif-Regular.ttf", round(points * point))
    for number, line in enumerate(textwrap.wrap(TEXT, int(780 / points))):
        pen.text((36 * point, (88 + 1.32 * points * number) * point), line, 255, font)
    return np.asarray(page.resize([round(side * dpi) for side in INCHES], Image.BOX), np.float32) / 255


def places(page):
    """Gives x and y of each pixel, from 0 to 1."""
    height, width = page.shape[:2]
    return np.meshgrid(np.linspace(0, 1, width, dtype=np.float32), np.linspace(0, 1, height, dtype=np.float32))


def ramp(distance, width):
    return 0.5 + 0.5 * np.tanh(distance / width)


def capture(light, dpi, blur, noise, quality=None):
    """Gives the bytes that a sensor makes of a scene. The blur is in thousandths of an inch."""
    sigma = max(0.4, blur * dpi / 1000)
    blurred = ndimage.gaussian_filter(light, (sigma, sigma, 0)[: light.ndim])
    grain = np.random.default_rng(1).normal(0, noise, light.shape[:2]).astype(np.float32)
    samples = np.clip(255 * blurred + (grain if light.ndim == 2 else grain[..., None]) + 0.5, 0, 255).astype(np.uint8)
    if quality is None:
        return samples
    coded = io.BytesIO()
    Image.fromarray(samples).save(coded, "JPEG", quality=quality)
    return np.asarray(Image.open(coded))


def stain(page):
    x, y = places(page)
    rim = np.hypot((x - 0.72) * 4 / 3, y - 0.56) - 0.17 - 0.008 * np.sin(23 * x + 17 * y)
    return 1 - 0.2 * ramp(-rim, 0.01) - 0.12 * np.exp(-((rim / 0.012) ** 2))


def show_through(ink, dpi):
    return 1 - 0.22 * ndimage.gaussian_filter(np.roll(ink[:, ::-1], round(0.3 * dpi), axis=0), dpi / 130)


def shadow(page):
    x, y = places(page)
    return (0.95 - 0.3 * x**2 - 0.1 * y) * (1 - 0.55 * ramp(0.8 * x + y - 1.02 + 0.04 * np.sin(9 * x), 0.012))


def margins(page):
    x, y = places(page)
    return np.where((x < 0.035 + 0.02 * y) | (y > 0.96 - 0.02 * x) | (y < 0.008), np.float32(0.06), np.float32(1))


def clean(ink, dpi):
    return np.round(255 * (1 - ink)).astype(np.uint8)


def uneven(ink, dpi):
    x, y = places(ink)
    return capture((1 - 0.85 * ink) * (0.93 - 0.6 * x**2 - 0.08 * y) * margins(ink), dpi, 3, 5)


def aged(ink, dpi):
    x, _ = places(ink)
    return capture(0.8 * (1 - (0.75 - 0.4 * x) * ink) * stain(ink) * show_through(ink, dpi), dpi, 3, 5)


def noisy(ink, dpi):
    return capture(0.8 * (1 - 0.5 * ink), dpi, 3, 14)


def phone(ink, dpi):
    return capture((1 - 0.8 * ink) * shadow(ink), dpi, 4, 4, quality=75)


FAULTS = {"Clean": clean, "Uneven light, dark margins": uneven, "Faded, stained, showing through": aged, "Pale and noisy": noisy, "Phone, hard shadow": phone}
