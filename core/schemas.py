"""Lays a calculation's inputs out as flat fields, for admin forms and for table columns."""

from typing import Any

from django.db import models
from pydantic import BaseModel

_FIELDS: dict[str, Any] = {
    "number": models.FloatField,
    "integer": models.IntegerField,
    "boolean": models.BooleanField,
    "string": models.CharField,
}


def flat_fields(schema: type[BaseModel]) -> dict[str, models.Field]:
    """Every field is optional here. The schema itself judges the whole."""
    fields: dict[str, models.Field] = {}
    document = schema.model_json_schema()
    for name, outer in document["properties"].items():
        spec = {**outer.get("anyOf", [{}])[0], **outer}
        spec |= document["$defs"][spec["$ref"].split("/")[-1]] if "$ref" in spec else {}
        default = spec.get("default")
        hint = "" if default is None else f" Empty means {str(default).lower()}."
        if spec.get("type") == "array":
            item = document.get("$defs", {}).get(spec["items"].get("$ref", "").split("/")[-1])
            hint = (
                f" A JSON list of objects with {', '.join(item['properties'])}."
                if item
                else " A JSON list."
            )
        if spec.get("type") == "object" and "properties" in spec:
            hint = f" A JSON object with {', '.join(spec['properties'])}."
        options = {
            "verbose_name": name.replace("_", " "),
            "help_text": (spec.get("description", "") + hint).strip(),
            "null": True,
            "blank": True,
        }
        if "enum" in spec:
            options["choices"] = [(value, value.replace("_", " ")) for value in spec["enum"]]
        if spec.get("format") == "date":
            field = models.DateField(**options)
        else:
            field = _FIELDS.get(spec.get("type", ""), models.JSONField)(**options)
        field.set_attributes_from_name(name)
        field.suggestions = spec.get("examples", [])  # type: ignore[attr-defined]
        fields[name] = field
    return fields
