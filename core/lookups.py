from typing import Any

from django.db.models import Lookup


class AnyOf(Lookup):
    """`code__any=[...]`: as `in`, but the list is one array, so 50,000 values stay quick."""

    lookup_name = "any"
    prepare_rhs = False

    def as_sql(self, compiler: Any, connection: Any) -> tuple[str, tuple[Any, ...]]:
        column, params = self.process_lhs(compiler, connection)
        kind = self.lhs.output_field.cast_db_type(connection).partition("(")[0]
        return f"{column} = ANY(%s::{kind}[])", (*params, list(self.rhs))
