"""A visit that waits for an engineer, and computer-drawn pictures in place of photos."""

import io
from datetime import timedelta

import numpy as np
from django.utils import timezone
from PIL import Image, ImageDraw, ImageFont

from bridges.models import Bridge
from core.models import Authority
from inspections.models import Finding, Inspection, Measurement
from inspections.photos import add_photo
from inspections.services import save_past
from inspections.visits import Visit

_WIDTH, _HEIGHT = 640, 400
_SOUND, _ROTTED = np.array([196, 160, 110]), np.array([70, 42, 24])


def load(authority: Authority) -> None:
    bridge = Bridge.objects.get(authority=authority, code="SIM-7")
    railing = bridge.components.get(code="RAIL")
    rot = Finding(
        component=railing,
        deficiency="soft_rot",
        decay_rating=2,
        severity="medium",
        location="The foot of the third post",
    )
    probed = Measurement(component=railing, method="probing", value=14, location=rot.location)
    visit = Inspection(
        authority=authority,
        bridge=bridge,
        kind=Inspection.Kind.ROUTINE,
        status=Inspection.Status.SUBMITTED,
        inspected_at=timezone.now() - timedelta(2),
        note="A simulated visit. It waits for approval.",
    )
    save_past([Visit(visit, [rot], [probed])])
    decayed = Finding.objects.filter(
        authority=authority, inspection__bridge__simulated=True, decay_rating__gte=2
    )
    for seed, finding in enumerate(decayed.order_by("inspection__bridge__code")):
        add_photo(finding.inspection, _rotted_wood(seed), finding, "Simulated picture of decay.")


def _rotted_wood(seed: int) -> io.BytesIO:
    random = np.random.default_rng(seed)

    def noise(across: int, down: int) -> np.ndarray:
        coarse = Image.fromarray(random.random((down, across)).astype(np.float32))
        return np.asarray(coarse.resize((_WIDTH, _HEIGHT), Image.Resampling.BICUBIC))

    y, x = np.mgrid[:_HEIGHT, :_WIDTH]
    distance = np.hypot((x - 340) / 230, (y - 180) / 105) + 0.5 * noise(14, 30)
    rot = np.clip((1.3 - distance) * 2.5, 0, 1)[..., None]
    grain = (0.72 + 0.3 * noise(5, 130) + 0.08 * noise(160, 200))[..., None]
    cracks = np.where((noise(44, 22) < 0.16)[..., None], 1 - 0.7 * rot, 1)
    pixels = (_SOUND * (1 - rot) + _ROTTED * rot) * grain * cracks
    image = Image.fromarray(pixels.clip(0, 255).astype(np.uint8))
    pen = ImageDraw.Draw(image)
    pen.rectangle((0, _HEIGHT - 52, _WIDTH, _HEIGHT), "#1f2937")
    pen.text((_WIDTH / 2, _HEIGHT - 26), "SIMULATED", "white", ImageFont.load_default(30), "mm")
    file = io.BytesIO()
    image.save(file, "JPEG", quality=80)
    file.seek(0)
    return file
