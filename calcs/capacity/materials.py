"""Strength classes, and the factors of EN 1995-1-1 sections 2 and 3."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from calcs.inputs import Inputs, Number, PartialFactor, Whole

Product = Literal["solid", "glulam", "lvl"]
Duration = Literal["permanent", "long", "medium", "short", "instantaneous"]
Strength = Annotated[Number, Field(ge=0.05, le=200)]
Modulus = Annotated[Number, Field(ge=50, le=50_000)]
Density = Annotated[Number, Field(ge=100, le=1500)]

GAMMA_M = {"solid": 1.3, "glulam": 1.25, "lvl": 1.2}  # EN 1995-2 Table 2.1
K_DEF = {1: 0.6, 2: 0.8, 3: 2.0}  # Table 3.2
# Table 3.1: service classes 1 and 2, and 3
_K_MOD = {
    "permanent": (0.6, 0.5),
    "long": (0.7, 0.55),
    "medium": (0.8, 0.65),
    "short": (0.9, 0.7),
    "instantaneous": (1.1, 0.9),
}


class Properties(Inputs):
    """Characteristic values, in MPa and kg/m³."""

    product: Product
    f_m: Strength
    f_t0: Strength
    f_c0: Strength
    f_c90: Strength
    f_v: Strength
    e_mean: Modulus
    e_05: Modulus
    g_mean: Modulus
    rho_k: Density
    rho_mean: Density
    size_exponent: Number = Field(0, ge=0, le=0.3, description="LVL: its declared s.")
    g_05: Modulus | None = Field(
        None, description="LVL: for lateral buckling. Empty: two thirds of g_mean."
    )

    @property
    def crack_factor(self) -> float:
        """k_cr as recommended. EN 1995-1-1 6.1.7 (2)."""
        return 1.0 if self.product == "lvl" else 0.67


def _class(product: str, *values: float) -> Properties:
    return Properties.model_validate(
        dict(zip(Properties.model_fields, (product, *values), strict=False))
    )


# EN 338:2016 and EN 14080:2013
CLASSES = {
    "C16": _class("solid", 16, 8.5, 17, 2.2, 3.2, 8000, 5400, 500, 310, 370),
    "C18": _class("solid", 18, 10, 18, 2.2, 3.4, 9000, 6000, 560, 320, 380),
    "C24": _class("solid", 24, 14.5, 21, 2.5, 4.0, 11000, 7400, 690, 350, 420),
    "C30": _class("solid", 30, 19, 24, 2.7, 4.0, 12000, 8000, 750, 380, 460),
    "C35": _class("solid", 35, 22.5, 25, 2.7, 4.0, 13000, 8700, 810, 390, 470),
    "GL24h": _class("glulam", 24, 19.2, 24, 2.5, 3.5, 11500, 9600, 650, 385, 420),
    "GL28h": _class("glulam", 28, 22.3, 28, 2.5, 3.5, 12600, 10500, 650, 425, 460),
    "GL30h": _class("glulam", 30, 24, 30, 2.5, 3.5, 13600, 11300, 650, 430, 480),
    "GL32h": _class("glulam", 32, 25.6, 32, 2.5, 3.5, 14200, 11800, 650, 440, 490),
    "GL24c": _class("glulam", 24, 17, 21.5, 2.5, 3.5, 11000, 9100, 650, 365, 400),
    "GL28c": _class("glulam", 28, 19.5, 24, 2.5, 3.5, 12500, 10400, 650, 390, 420),
    "GL30c": _class("glulam", 30, 19.5, 24.5, 2.5, 3.5, 13000, 10800, 650, 390, 430),
    "GL32c": _class("glulam", 32, 19.5, 24.5, 2.5, 3.5, 13500, 11200, 650, 400, 440),
}


class OfTimber(Inputs):
    strength_class: str | None = Field(None, max_length=40, examples=list(CLASSES))
    properties: Properties | None = Field(None, description="For LVL, or another class.")
    service_class: Whole = Field(ge=1, le=3)

    @model_validator(mode="after")
    def _known_class(self) -> Self:
        if self.properties is None and self.strength_class not in CLASSES:
            raise ValueError(f"Needs properties, or a strength_class of: {', '.join(CLASSES)}.")
        return self

    @property
    def wood(self) -> Properties:
        return self.properties or CLASSES[self.strength_class or ""]


class Timber(OfTimber):
    load_duration: Duration = Field("short", description="Traffic is short-term.")
    gamma_m: PartialFactor | None = Field(None, description="Empty: by EN 1995-2 Table 2.1.")

    @property
    def k_mod(self) -> float:
        return _K_MOD[self.load_duration][self.service_class == 3]

    @property
    def gamma(self) -> float:
        return self.gamma_m or GAMMA_M[self.wood.product]

    @property
    def design_factor(self) -> float:
        """k_mod / γ_M, which turns a characteristic strength into its design value."""
        return self.k_mod / self.gamma


def size_factor(wood: Properties, size_mm: float) -> float:
    """k_h for a depth in bending, or a width in tension, of over 0 mm as built.

    It has no unit, is at most 1.3, and is below 1 only for LVL. EN 1995-1-1 (3.1) to (3.3).
    """
    if wood.product == "lvl":
        return float(min((300 / size_mm) ** wood.size_exponent, 1.2))
    reference, exponent, most = (150, 0.2, 1.3) if wood.product == "solid" else (600, 0.1, 1.1)
    is_covered = wood.rho_k <= 700 or wood.product == "glulam"
    return float(min(max((reference / size_mm) ** exponent, 1), most)) if is_covered else 1.0
