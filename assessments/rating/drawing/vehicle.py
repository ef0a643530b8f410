"""A vehicle's axles, from the side."""

import math

from django.utils.translation import gettext as _

from assessments.rating.drawing.canvas import Canvas, Picture
from calcs.rating.vehicles import Vehicle
from web.templatetags.figures import figure

_WHEEL = [(7 * math.cos(n * math.pi / 8), 7 * math.sin(n * math.pi / 8)) for n in range(16)]


def vehicle_picture(vehicle: Vehicle) -> Picture:
    places = vehicle.layouts_m()[0]
    canvas = Canvas([-0.8, places[-1] + 0.8], [0, 1], margins=(20, 6, 20, 46), height=40)
    canvas.box((-0.8, 0.2), (places[-1] + 0.8, 0.55), "soft")
    free_from = -math.inf
    for x_m, load_kn in zip(places, vehicle.axle_loads_kn, strict=True):
        canvas.symbol((x_m, 0), _WHEEL, "load")
        if (x := canvas.pixel((x_m, 0))[0]) > free_from:
            canvas.text((x_m, 0.7), figure(round(load_kn)))
            free_from = x + 28
    if len(places) > 1:
        canvas.dimension(0, places[-1], 0, 22, f"{figure(round(places[-1], 2))} m")
    description = _("Axle loads in kN, with the front on the left. It weighs %(mass)s t.")
    return canvas.picture(vehicle.label, description % {"mass": f"{vehicle.gross_t:.1f}"})
