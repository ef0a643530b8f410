from django import template

from web import sheets

register = template.Library()
register.filter(sheets.readable)
register.filter(sheets.line_value)


@register.filter
def line_label(name: str) -> str:
    return sheets.line_label(name)[0]
