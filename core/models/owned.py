"""The base of everything that belongs to an authority."""

import uuid
from typing import Any

from django.core.exceptions import ValidationError
from django.db import models

from core.models.authority import Authority


class Owned(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    authority = models.ForeignKey(Authority, models.PROTECT, related_name="+", editable=False)

    # What makes a record unique within its authority, where it has a name that people use.
    NATURAL_KEY: tuple[str, ...] = ()

    class Meta:
        abstract = True

    def validate_constraints(self, exclude: Any = None) -> None:
        """Names the field of a repeated key, also where a form leaves the authority out."""
        if not self.NATURAL_KEY or set(self.NATURAL_KEY) & set(exclude or ()):
            return
        key = {name: self.serializable_value(name) for name in self.NATURAL_KEY}
        twins = type(self)._default_manager.filter(authority=self.authority_id, **key)
        if twins.exclude(pk=self.pk).exists():
            name, last = self._meta.verbose_name, self.NATURAL_KEY[-1]
            raise ValidationError({last: f"Another {name} has this {last.replace('_', ' ')}."})
