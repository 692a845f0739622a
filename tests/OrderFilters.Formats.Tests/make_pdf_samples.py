"""Writes PdfSamples/, and records what poppler makes of those and of the field files. The tests do not need it.

usage: python3 make_pdf_samples.py [field folder]
Needs Pillow, NumPy, poppler-utils, qpdf and libtiff-tools.
"""
import base64
import hashlib
import io
import pathlib
import subprocess
import sys
import tempfile
import zlib

import numpy as np
from PIL import Image

SAMPLES = pathlib.Path(__file__).parent / "PdfSamples"
W, H = 13, 10
FILL = f"{W} 0 0 {H} 0 0 cm /I Do"
GREY = "/ColorSpace/DeviceGray/BitsPerComponent "
RGB = "/ColorSpace/DeviceRGB/BitsPerComponent "
ZOOM = 5
random = np.random.default_rng(1)


def stream(entries, data):
    data = data if isinstance(data, bytes) else data.encode()
    return b"<<%s/Length %d>>\nstream\n%s\nendstream" % (entries.encode(), len(data), data)


def image(entries, data):
    return stream(f"/Subtype/Image/Width {W}/Height {H}{entries}", data)


def noise(channels, bits):
    return random.bytes((W * channels * bits + 7) // 8 * H)


def encode(picture, kind, **options):
    output = io.BytesIO()
    picture.save(output, kind, **options)
    return output.getvalue()


def tiff_strip(picture, compression):
    file = encode(picture, "TIFF", compression=compression)
    tags = Image.open(io.BytesIO(file)).tag_v2
    return file[tags[273][0]:][:tags[279][0]]


class Document:
    """A PDF whose pages inherit their size."""

    def __init__(self):
        self.objects = ["<</Type/Catalog/Pages 2 0 R>>", None]
        self.pages = []

    def add(self, value):
        self.objects.append(value)
        return f"{len(self.objects)} 0 R"

    def page(self, picture, content=FILL, entries="", forms=""):
        picture = picture if isinstance(picture, str) else self.add(picture)
        content = self.add(content if isinstance(content, bytes) else stream("", content))
        resources = f"/XObject<</I {picture}{forms}>>/Font<</T<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>"
        self.pages.append(self.add(f"<</Type/Page/Parent 2 0 R/Contents {content}/Resources<<{resources}>>{entries}>>"))

    def save(self, name, offset_error=0):
        self.objects[1] = f"<</Type/Pages/Count {len(self.pages)}/Kids[{' '.join(self.pages)}]/MediaBox[0 0 {W} {H}]>>"
        file, table = b"%PDF-1.5\n", b"xref\n0 %d\n0000000000 65535 f \n" % (len(self.objects) + 1)
        for number, value in enumerate(self.objects, 1):
            table += b"%010d 00000 n \n" % (len(file) + offset_error)
            file += b"%d 0 obj\n%s\nendobj\n" % (number, value if isinstance(value, bytes) else value.encode())
        trailer = b"trailer\n<</Size %d/Root 1 0 R>>\nstartxref\n%d\n%%%%EOF\n" % (len(self.objects) + 1, len(file))
        (SAMPLES / name).write_bytes(file + table + trailer)


def make_depths():
    document = Document()
    for bits in 1, 2, 4, 8:
        document.page(image(f"{GREY}{bits}", noise(1, bits)))
        document.page(image(f"{GREY}{bits}/Decode[1 0]", noise(1, bits)))
        document.page(image(f"{RGB}{bits}", noise(3, bits)))
        document.page(image(f"/BitsPerComponent {bits}/ColorSpace[/Indexed/DeviceRGB {2 ** bits - 1} <{random.bytes(3 << bits).hex()}>]", noise(1, bits)))
    document.page(image(f"{RGB}8/Decode[.2 .8 1 0 0 1]", noise(3, 8)))
    document.page(image("/ColorSpace[/Separation/Blue/DeviceRGB<</FunctionType 2/Domain[0 1]/C0[1 1 1]/C1[0 0 1]/N 1>>]/BitsPerComponent 8", noise(1, 8)))
    document.page(image("/ImageMask true", noise(1, 1)))
    document.page(image("/ImageMask true/Decode[1 0]", noise(1, 1)), f"1 0 0 rg {FILL}")
    document.save("colours.pdf")


def make_masks():
    document = Document()
    document.page(image(f"{RGB}8/Mask {document.add(image('/ImageMask true', noise(1, 1)))}", noise(3, 8)))
    document.page(image(f"{RGB}8/SMask {document.add(image(f'{GREY}1', noise(1, 1)))}", noise(3, 8)))
    document.page(image(f"{GREY}8/Mask[10 100]", noise(1, 8)))
    document.save("masks.pdf")


def make_codings():
    document = Document()
    rows = [noise(3, 8)[:3 * W] for _ in range(H)]
    predicted = zlib.compress(b"".join(bytes([y % 5]) + row for y, row in enumerate(rows)))
    photo = Image.frombytes("RGB", (W, H), noise(3, 8))
    bits = Image.frombytes("1", (W, H), noise(1, 1))
    shape = f"/Colors 3/Columns {W}"
    document.page(image(f"{RGB}8/Filter/FlateDecode/DecodeParms<</Predictor 2{shape}>>", zlib.compress(noise(3, 8))))
    document.page(image(f"{RGB}8/Filter[/ASCII85Decode/FlateDecode]/DecodeParms[null<</Predictor 15{shape}>>]", base64.a85encode(predicted) + b"~>"))
    document.page(image(f"{GREY}8/Filter/ASCIIHexDecode", noise(1, 8).hex(" ", 3) + ">"))
    document.page(image(f"{RGB}8/Filter/RunLengthDecode", tiff_strip(photo, "packbits") + b"\x80"))
    lzw_content = tiff_strip(Image.frombytes("L", (400, 1), FILL.ljust(400).encode()), "tiff_lzw")
    document.page(image(f"{RGB}8/Filter/LZWDecode", tiff_strip(photo, "tiff_lzw")), stream("/Filter/LZWDecode", lzw_content))
    document.page(image(f"{GREY}1/Filter/CCITTFaxDecode/DecodeParms<</K -1/Columns {W}/BlackIs1 true>>", tiff_strip(bits, "group4")))
    document.page(image(f"{GREY}1/Filter/CCITTFaxDecode/DecodeParms<</Columns {W}>>", tiff_strip(bits, "group3")))
    document.page(image(f"{GREY}1/Filter/CCITTFaxDecode/DecodeParms<</Columns {W}/EncodedByteAlign true>>", tiff_strip(bits, "tiff_ccitt")))
    document.page(image("/Filter/JPXDecode", encode(photo, "JPEG2000")))
    document.save("codings.pdf")

    document = Document()
    document.page(image(f"{RGB}8/Filter[/FlateDecode/DCTDecode]", zlib.compress(encode(photo, "JPEG", quality=60, subsampling=0))))
    document.save("jpeg.pdf")


def make_turns():
    document = Document()
    shared = document.add(image(f"{GREY}8", noise(1, 8)))
    straight = [f"{W} 0 0 {H} 0 0", f"-{W} 0 0 {H} {W} 0", f"-{W} 0 0 -{H} {W} {H}", f"{W} 0 0 -{H} 0 {H}"]
    sideways = [f"0 {W} {H} 0 0 0", f"0 -{W} {H} 0 0 {W}", f"0 {W} -{H} 0 {H} 0", f"0 -{W} -{H} 0 {H} {W}"]
    for matrix in straight + sideways:
        for rotation in 0, 90, 180, -90:
            document.page(shared, f"{matrix} cm /I Do", f"/Rotate {rotation}" + (f"/MediaBox[0 0 {H} {W}]" if matrix in sideways else ""))
    document.save("turns.pdf")


def make_layouts():
    document = Document()
    shared = document.add(image(f"{GREY}8", noise(1, 8)))
    text = "BT /T 5 Tf 2 2 Td (word) Tj ET"
    inline = f"q {W} 0 0 {H} 0 0 cm BI /W {W}/H {H}/CS/G/BPC 8 ID ".encode() + noise(1, 8) + f"\nEI Q 3 Tr {text}".encode()
    form = document.add(stream("/Subtype/Form/BBox[0 0 99 99]/Matrix[.5 0 0 .5 0 0]", FILL))
    for _ in range(2):
        document.page(shared, "2 0 0 2 0 0 cm /F Do", forms=f"/F {form}")
    document.page(shared, f"{text} {FILL}")
    document.page(shared, f"1 g 0 0 99 99 re f q {FILL} Q 3 Tr {text}")
    document.page(shared, stream("", inline))
    document.page(shared, "/F Do", forms=f"/F {document.add(stream('/Subtype/Form/BBox[0 0 99 99]', inline))}")
    document.save("layouts.pdf")
    document.save("wrong-offsets.pdf", offset_error=3)
    subprocess.run(["qpdf", "--linearize", "--deterministic-id", "--object-streams=generate", SAMPLES / "layouts.pdf", SAMPLES / "object-streams.pdf"], check=True)


def describe(name, page, pixels):
    return f"{name}\t{page}\t{pixels.shape[1]} x {pixels.shape[0]} {hashlib.sha256(pixels.tobytes()).hexdigest()[:16]}\n"


def pages_by(*command):
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run([*command, f"{folder}/page"], check=True, stderr=subprocess.DEVNULL)
        return [np.array(Image.open(file).convert("RGB")) for file in sorted(pathlib.Path(folder).iterdir())]


def record_samples():
    # At this zoom poppler repeats each pixel, and does not smooth.
    rows = [describe(file.name, page, pixels[ZOOM // 2::ZOOM, ZOOM // 2::ZOOM])
            for file in sorted(SAMPLES.glob("*.pdf")) for page, pixels in enumerate(pages_by("pdftoppm", "-r", str(72 * ZOOM), file))]
    (SAMPLES / "samples.tsv").write_text("".join(rows))


def record_field(folder):
    # Each page of cardinal.pdf is turned a quarter further.
    names = "c02-22 cardinal ccitt ccitt-blackis1 ccitt-decode10 ccitt-objstm epson graph_ocred jbig2 palette".split()
    rows = [describe(f"{name}.pdf", page, np.rot90(pixels, -page))
            for name in names for page, pixels in enumerate(pages_by("pdfimages", "-png", folder / "pdf" / f"{name}.pdf"))]
    (SAMPLES / "field.tsv").write_text("".join(rows))


for make in make_depths, make_masks, make_codings, make_turns, make_layouts:
    make()
record_samples()
if len(sys.argv) > 1:
    record_field(pathlib.Path(sys.argv[1]))
