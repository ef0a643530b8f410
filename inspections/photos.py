"""Takes in photos: checked by content, turned upright, and kept with a thumbnail."""

import hashlib
import io
import warnings
from collections.abc import Sequence
from functools import partial
from typing import IO

from django.conf import settings
from django.core.files.base import ContentFile
from django.db import transaction
from PIL import Image, ImageOps
from pillow_heif import register_heif_opener

from core.errors import Conflict, PastLimit, invalid
from inspections.marks import Mark, draw_marks
from inspections.models import Finding, Inspection, Photo
from pipeline import queue

register_heif_opener()
_FORMATS = ("JPEG", "PNG", "WEBP", "HEIF")
_SHOWN_PIXELS, _THUMBNAIL_PIXELS = 2560, 480


@transaction.atomic
def add_photo(
    inspection: Inspection,
    file: IO[bytes],
    finding: Finding | None = None,
    caption: str = "",
    marks: Sequence[Mark] = (),
) -> tuple[Photo, bool]:
    """The photo, and whether it is new. Photos may follow at any time, also after approval."""
    if finding and finding.inspection_id != inspection.pk:
        raise invalid([{"field": "finding", "cause": "Belongs to another inspection."}])
    content = file.read(settings.MAX_PHOTO_BYTES + 1)
    if len(content) > settings.MAX_PHOTO_BYTES:
        raise PastLimit(f"The limit for a photo is {settings.MAX_PHOTO_BYTES / 1e6:g} MB.")
    digest = hashlib.sha256(content).hexdigest()
    queue.lock(f"photo {digest}")
    if sent_before := inspection.photos.filter(digest=digest, finding=finding).first():
        return sent_before, False
    image, ending = _upright(content)
    draw_marks(image, marks)
    photo = Photo(
        authority_id=inspection.authority_id,
        inspection=inspection,
        finding=finding,
        caption=caption,
        digest=digest,
        width=image.width,
        height=image.height,
    )
    photo.original.save(f"original.{ending}", ContentFile(content), save=False)
    photo.image.save("image.jpg", _jpeg(image), save=False)
    image.thumbnail((_THUMBNAIL_PIXELS,) * 2)
    photo.thumbnail.save("thumbnail.jpg", _jpeg(image), save=False)
    photo.save()
    return photo, True


@transaction.atomic
def delete_photo(photo: Photo) -> None:
    if photo.inspection.status == Inspection.Status.APPROVED:
        raise Conflict("The photos of an approved inspection stay.")
    files = (photo.original, photo.image, photo.thumbnail)
    photo.delete()
    for file in files:
        transaction.on_commit(partial(file.storage.delete, file.name or ""))


def photos_of(inspection: Inspection) -> list[Photo]:
    """Its own, and those of the inspections that it amends."""
    chain = [inspection]
    while chain[-1].amends:
        chain.append(chain[-1].amends)
    return list(Photo.objects.filter(inspection__in=chain).select_related("finding__component"))


def _upright(content: bytes) -> tuple[Image.Image, str]:
    too_large = PastLimit(
        f"The limit for a photo is {settings.MAX_PHOTO_PIXELS / 1e6:g} megapixels."
    )
    try:
        with warnings.catch_warnings(action="ignore", category=Image.DecompressionBombWarning):
            opened = Image.open(io.BytesIO(content), formats=_FORMATS)
        if opened.width * opened.height > settings.MAX_PHOTO_PIXELS:
            raise too_large
        ending = {"HEIF": "heic", "PNG": "png", "WEBP": "webp"}.get(opened.format or "", "jpg")
        opened.thumbnail((_SHOWN_PIXELS,) * 2)
        upright = ImageOps.exif_transpose(opened).convert("RGBA")
    except Image.DecompressionBombError as error:
        raise too_large from error
    except (OSError, ValueError, SyntaxError, EOFError, RuntimeError) as error:
        cause = "This is not a whole JPEG, PNG, WebP or HEIC image."
        raise invalid([{"field": "file", "cause": cause}]) from error
    white = Image.new("RGBA", upright.size, "white")
    return Image.alpha_composite(white, upright).convert("RGB"), ending


def _jpeg(image: Image.Image) -> ContentFile:
    content = io.BytesIO()
    image.save(content, "JPEG", quality=85)
    return ContentFile(content.getvalue())
