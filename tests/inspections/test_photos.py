import io

import pytest
from PIL import Image
from pypdf import PdfReader

from tests.office import ago, body, pdf_text


def picture(form="JPEG", turned=False):
    content, exif = io.BytesIO(), Image.Exif()
    exif[0x0112] = 6 if turned else 1
    Image.new("RGB", (1200, 600), "brown").save(content, form, exif=exif.tobytes())
    return content.getvalue()


@pytest.fixture
def visit(office):
    return office.inspect(office.bridge(), ago(days=1), [{"note": "#panic() *x* <b>Å</b>"}])


def send(office, visit, content, **fields):
    return office.upload(f"inspections/{visit['id']}/photos/", content, "a.jpg", **fields)


@pytest.mark.parametrize("form", ["JPEG", "PNG", "WEBP", "HEIF"])
def test_a_photo_is_turned_upright_and_gets_a_thumbnail(office, visit, form):
    photo = send(office, visit, picture(form, turned=True)).json()
    assert (photo["width"], photo["height"]) == (600, 1200)
    small = Image.open(io.BytesIO(body(office.send("GET", f"photos/{photo['id']}/thumbnail/"))))
    assert (small.format, small.size) == ("JPEG", (240, 480))


def test_the_same_photo_again_adds_nothing_and_strangers_get_none(office, other, visit):
    first, again = send(office, visit, picture()), send(office, visit, picture())
    assert (first.status_code, again.status_code) == (201, 200)
    other.get(f"photos/{first.json()['id']}/image/", 404)


@pytest.mark.parametrize("content", [b"<svg/>", picture()[:900], picture("GIF")])
def test_the_content_decides_what_is_a_photo(office, visit, content):
    assert send(office, visit, content).json()["errors"][0]["field"] == "file"


def test_too_many_pixels_are_refused(office, visit, settings):
    settings.MAX_PHOTO_PIXELS = 500_000
    assert send(office, visit, picture()).status_code == 413


def test_the_report_holds_the_photos_and_keeps_text_as_text(office, visit):
    send(office, visit, picture(), caption="North bearing", finding=visit["findings"][0]["id"])
    route = f"inspections/{visit['id']}/report/"
    text = pdf_text(office.send("GET", route))
    assert "#panic() *x* <b>Å</b>" in text
    assert "North bearing" in text
    assert len(PdfReader(io.BytesIO(body(office.send("GET", route)))).pages[0].images) == 1
