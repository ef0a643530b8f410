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
        if "$ref" in spec.get("items", {}):
            spec["items"] = document["$defs"][spec["items"]["$ref"].split("/")[-1]]
        spec["is_required"] = name in document.get("required", ())
        options = {
            "verbose_name": name.replace("_", " "),
            "help_text": spec.get("description", ""),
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
        field.spec = spec  # type: ignore[attr-defined]  # forms are made from it
        fields[name] = field
    return fields
