"""An authority, its national choices, and the roles that people and devices hold in it."""

import uuid
from zoneinfo import ZoneInfo

from django.db import models
from django.utils.translation import gettext_lazy as _

from core.models.audit import audited
from core.validators import between, one_line, zone_name


class Role(models.TextChoices):
    VIEWER = "viewer"
    INSPECTOR = "inspector"
    ENGINEER = "engineer"
    ADMIN = "admin"
    DEVICE = "device"


class WeatherSource(models.TextChoices):
    NONE = "none", _("None")
    POWER = "power", "NASA POWER"
    OPEN_METEO = "open_meteo", "Open-Meteo"


def _adjustment(symbol: str, help_text: str, least: float = 0) -> "models.FloatField[float, float]":
    """A national factor on a traffic load of EN 1991-2 4.3."""
    return models.FloatField(symbol, default=1.0, validators=between(least, 3), help_text=help_text)


class Authority(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    code = models.SlugField(max_length=40, unique=True)
    name = models.CharField(max_length=200, validators=[one_line])
    timezone = models.CharField(
        max_length=64,
        default="UTC",
        validators=[zone_name],
        help_text="For pages, and for times in files that state no offset.",
    )
    alert_email = models.EmailField(
        blank=True, help_text="Receives every alert, as do engineers and admins with an address."
    )

    maximum_interval_months = models.PositiveSmallIntegerField(
        default=72, validators=between(1, 600), help_text="Between principal inspections."
    )
    routine_interval_months = models.PositiveSmallIntegerField(
        default=12, validators=between(1, 600), help_text="Between routine visits."
    )
    short_interval_months = models.PositiveSmallIntegerField(
        default=12,
        validators=between(1, 600),
        help_text="After decay, condition state 4 or a rating of 3 or less.",
    )
    design_life_years = models.PositiveSmallIntegerField(
        default=100, validators=between(1, 1000), help_text="For a bridge that states none."
    )
    onset_scatter = models.FloatField(
        default=0.5,
        validators=between(0.05, 2),
        help_text="Of the logarithm of the dose at which decay begins. The default is judgement.",
    )
    detection_probed = models.FloatField(
        "detection chance, probed",
        default=0.7,
        validators=between(0, 1),
        help_text="That probing, drilling or sounding finds decay. The default is judgement.",
    )
    detection_seen = models.FloatField(
        "detection chance, only seen",
        default=0.5,
        validators=between(0, 1),
        help_text="That a look alone finds decay. The default is judgement.",
    )
    risk_based_inspection = models.BooleanField(
        "risk-based inspection date",
        default=False,
        help_text="Inspect timber when the chance of advanced decay reaches 2, 5 or 15 % "
        "(severity classes 3, 2 and 1), instead of at the predicted onset.",
    )
    gamma_mf = models.FloatField(
        "γ_Mf", default=1.35, validators=between(1, 3), help_text="Steel fatigue strength."
    )
    gamma_ff = models.FloatField(
        "γ_Ff", default=1.0, validators=between(1, 3), help_text="Steel fatigue loads."
    )
    gamma_m_fat = models.FloatField(
        "γ_M,fat", default=1.0, validators=between(1, 3), help_text="Timber fatigue strength."
    )

    gamma_g = models.FloatField(
        "γ_G", default=1.35, validators=between(1, 3), help_text="Permanent loads."
    )
    gamma_q = models.FloatField("γ_Q", default=1.35, validators=between(1, 3), help_text="Traffic.")
    gamma_m_solid = models.FloatField("γ_M, solid timber", default=1.3, validators=between(1, 3))
    gamma_m_glulam = models.FloatField("γ_M, glulam", default=1.25, validators=between(1, 3))
    gamma_m_lvl = models.FloatField("γ_M, LVL", default=1.2, validators=between(1, 3))
    gamma_m_connection = models.FloatField(
        "γ_M, connections", default=1.3, validators=between(1, 3)
    )
    k_cr = models.FloatField(
        "k_cr", default=0.67, validators=between(0.1, 1), help_text="Cracks, in shear."
    )
    gamma_m0 = models.FloatField(
        "γ_M0", default=1.0, validators=between(1, 3), help_text="Steel sections."
    )
    gamma_m1 = models.FloatField(
        "γ_M1", default=1.1, validators=between(1, 3), help_text="Steel that can buckle."
    )
    alpha_tandem_1 = _adjustment("α_Q1", "On load model 1's tandem in lane 1.", least=0.1)
    alpha_tandem_2 = _adjustment("α_Q2", "On its tandem in lane 2.")
    alpha_tandem_3 = _adjustment("α_Q3", "On its tandem in lane 3.")
    alpha_distributed_1 = _adjustment("α_q1", "On its 9 kN/m² in lane 1.")
    alpha_distributed_2 = _adjustment("α_q2", "On its 2.5 kN/m² in lane 2.")
    alpha_distributed_rest = _adjustment("α_qi and α_qr", "On its 2.5 kN/m² everywhere else.")
    beta_axle = _adjustment("β_Q", "On load model 2's axle.", least=0.1)
    dynamic_factor = models.FloatField(
        null=True,
        blank=True,
        default=None,
        validators=between(1, 3),
        help_text="On legal and special vehicles in a rating. Empty means 1.4 − L/500.",
    )
    deflection_ratio = models.FloatField(
        default=400,
        validators=between(100, 1000),
        help_text="Span over the deflection from traffic.",
    )
    discount_rate = models.FloatField(
        default=0.02, validators=between(0, 0.3), help_text="Real, a year: 0.02 is 2 %."
    )
    raw_retention_days = models.PositiveIntegerField(
        null=True,
        blank=True,
        validators=between(30, 36_500),
        help_text="Older raw readings are dropped; daily summaries stay. Empty keeps everything.",
    )
    weather_source = models.CharField(
        max_length=10,
        choices=WeatherSource,
        default=WeatherSource.NONE,
        help_text="The service that is told the centre of each grid cell with a timber bridge, "
        "and gives its weather. Open-Meteo is free for non-commercial use only.",
    )
    weather_offer_answered = models.BooleanField(
        default=False, editable=False, help_text="The home page no longer offers weather."
    )

    # A change to one of these changes results.
    CHOICES = (
        "maximum_interval_months", "routine_interval_months", "short_interval_months",
        "design_life_years", "gamma_mf", "gamma_ff", "gamma_m_fat", "gamma_g", "gamma_q",
        "gamma_m_solid", "gamma_m_glulam", "gamma_m_lvl", "gamma_m_connection", "k_cr",
        "deflection_ratio", "onset_scatter", "detection_probed", "detection_seen",
        "risk_based_inspection", "gamma_m0", "gamma_m1", "alpha_tandem_1", "alpha_tandem_2",
        "alpha_tandem_3", "alpha_distributed_1", "alpha_distributed_2", "alpha_distributed_rest",
        "beta_axle", "dynamic_factor",
    )  # fmt: skip

    class Meta:
        ordering = ["code"]
        verbose_name_plural = "authorities"
        triggers = audited("authority", owner="id")

    def __str__(self) -> str:
        return self.name

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.timezone)
