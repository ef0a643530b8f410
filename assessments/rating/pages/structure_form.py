"""The form of a structural model, made from its calculation's inputs."""

import json
from typing import Any, NamedTuple, get_args

from django import forms
from django.utils.translation import gettext as _

from calcs.rating.catalogue import STRUCTURES
from calcs.rating.sections import Section
from calcs.rating.structure import SUPPLIED_FIELDS
from core.errors import Refused, invalid
from core.schemas import flat_fields
from web.forms import StyledForm, filled, styled
from web.input_fields import OptionalJSON, RowList
from web.input_forms import form_fields
from web.labels import field_label

ADD_COMPONENTS = "add_components"
# These lead the form, in this order. The other required ones follow, and the rest are folded away.
_FIRST = (
    "form", "system", "spans_m", "span_m", "height_m", "rise_m", "panels", "carriageway_m",
    "deck_width_m", "frame_spacing_m", "girders", "spacing_m", "width_mm", "depth_mm",
    "permanent_kn_per_m", "strength_class", "yield_mpa", "deck_stiffness_knm2_per_m",
    "prestress_mpa", "lateral_length_mm", "side_buckling_length_mm",
)  # fmt: skip
_SIZES = {
    "timber": ("width_mm", "depth_mm", "strength_class"),
    "steel": ("width_mm", "depth_mm", "flange_mm", "web_mm", "yield_mpa", "buckling_curve"),
    "rod": ("diameter_mm", "yield_mpa"),
}
_WORDS = ("member", "material", "strength_class", "buckling_curve")


class SectionFields(NamedTuple):
    name: str
    label: str
    # Each with the materials that it is for.
    fields: list[tuple[forms.BoundField, str]]


class _JSONLines(OptionalJSON):
    """A long list, with an entry on each line."""

    def prepare_value(self, value: Any) -> Any:
        if not isinstance(value, list):
            return super().prepare_value(value)
        return "[" + ",\n".join(map(json.dumps, value)) + "]"


def _materials_of(size: str) -> list[str]:
    return [material for material, own in _SIZES.items() if size in own] or list(_SIZES)


class StructureForm(StyledForm):
    """A member's section is a group of fields, named as `top_chord-width_mm`."""

    def __init__(self, calculation: str, data: Any = None, inputs: Any = None) -> None:
        super().__init__(data)
        self.model = STRUCTURES[calculation]
        known = self.model.model_fields
        self.sections = [
            name for name, f in known.items() if Section in (f.annotation, *get_args(f.annotation))
        ]
        apart = (*SUPPLIED_FIELDS, *self.sections)
        self.fields = form_fields(
            {n: f for n, f in flat_fields(self.model).items() if n not in apart}
        )
        required = [name for name in self.fields if known[name].is_required()]
        leading = [*_FIRST, *sorted(required, key=lambda n: n == "service_class"), "service_class"]
        self._leading = [name for name in dict.fromkeys(leading) if name in self.fields]
        self._further = [name for name in self.fields if name not in self._leading]
        for name in self.sections:
            self.fields |= form_fields(flat_fields(Section), f"{name}-")
            material = self.fields[f"{name}-material"]
            material.widget.choices = [
                ("", _("Timber")),
                ("steel", _("Steel I")),
                ("rod", _("Steel rod")),
            ]
            material.help_text = ""
        self._improve_lists()
        self.fields[ADD_COMPONENTS] = styled(
            forms.BooleanField(
                required=False,
                label=_("Add a component for each member that has none"),
                help_text=_("Visits report on components, and so reach the model."),
            )
        )
        self.initial = self._flattened(inputs or {})

    def _improve_lists(self) -> None:
        for name in {"nodes", "frame_members", "supports"} & self.fields.keys():
            old = self.fields[name]
            lines = _JSONLines(required=False, label=old.label, help_text=old.help_text)
            self.fields[name] = styled(lines)
            lines.widget.attrs["rows"] = 3 if name == "supports" else 10
        if "overrides" in self.fields:
            columns = {name: name not in _WORDS for name in ("member", *Section.model_fields)}
            hint = _(
                "One line for each, in both frames: its key, its material, and then its width, "
                "depth, flange, web and diameter in mm. Such as: diagonal-3, timber, 330, 405"
            )
            label = _("Members whose section differs")
            self.fields["overrides"] = styled(
                RowList(columns, required=False, label=label, help_text=hint)
            )

    def _flattened(self, inputs: dict[str, Any]) -> dict[str, Any]:
        flat = {name: value for name, value in inputs.items() if name in self.fields}
        for name in self.sections:
            flat |= {f"{name}-{size}": value for size, value in inputs.get(name, {}).items()}
        if "overrides" in flat:
            flat["overrides"] = [{"member": o["member"], **o["section"]} for o in flat["overrides"]]
        return {  # so that it shows 330, and not 330.0
            name: int(value) if isinstance(value, float) and value.is_integer() else value
            for name, value in flat.items()
        }

    def typed(self) -> dict[str, Any]:
        """The calculation's inputs, as far as the fields could be read."""
        if self.is_bound:
            self.is_valid()
        values = filled(self.cleaned_data if self.is_bound else self.initial)
        inputs = {n: v for n, v in values.items() if n in self.model.model_fields}
        for name in self.sections:
            given = filled(values, f"{name}-")
            material = given.get("material", "timber")
            section = {size: v for size, v in given.items() if material in _materials_of(size)}
            if section.keys() - {"material"}:
                inputs[name] = section
        rows = inputs.get("overrides")
        if isinstance(rows, list) and all(isinstance(row, dict) for row in rows):
            inputs["overrides"] = [_override(row) for row in rows]
        return inputs

    def placed(self, refusal: Refused) -> Refused:
        """With each fault of a section under the name of one of its fields."""
        faults = []
        for fault in refusal.errors:
            name, _dot, size = (fault.get("field") or "").partition(".")
            own = f"{name}-{size or 'material'}"
            faults.append(fault | {"field": own} if own in self.fields else fault)
        return invalid(faults)

    def main_fields(self) -> list[forms.BoundField]:
        return [self[name] for name in self._leading]

    def section_fields(self) -> list[SectionFields]:
        return [
            SectionFields(
                name,
                field_label(name),
                [
                    (self[f"{name}-{size}"], " ".join(_materials_of(size)))
                    for size in Section.model_fields
                ],
            )
            for name in self.sections
        ]

    def further_fields(self) -> list[forms.BoundField]:
        return [self[name] for name in self._further]

    def has_further_values(self) -> bool:
        return any(
            field.errors or field.value() not in (None, "") for field in self.further_fields()
        )


def _override(row: dict[str, Any]) -> dict[str, Any]:
    if "section" in row:  # typed as JSON
        return row
    section = {name: value for name, value in row.items() if name != "member"}
    return {"member": row.get("member"), "section": section}
