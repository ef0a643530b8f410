"""All that a program can be written against, and the changes that would break such a program."""

import hashlib
import inspect
import json
import pkgutil
import re
from importlib import import_module
from pathlib import Path

from django.core.management import get_commands, load_command_class
from django.test import Client

import calcs

ROOT = Path(__file__).parents[2]
# A request that was accepted must still be: these may only move in the given direction.
_BOUNDS = {"minimum": -1, "exclusiveMinimum": -1, "minLength": -1, "minItems": -1}
_BOUNDS |= {"maximum": 1, "exclusiveMaximum": 1, "maxLength": 1, "maxItems": 1}


def openapi():
    return json.loads(Client().get("/api/v1/schema/").content)


def settings_names():
    sources = (path.read_text() for path in (ROOT / "kingpost").rglob("*.py"))
    read = r'(?:env\.\w+|environ\.get)\(\s*"([A-Z_]+)"'
    return sorted({name for source in sources for name in re.findall(read, source)})


def names():
    """Commands, flags, settings, `calcs` functions and migrations, one line for each."""
    found = [f"setting {name}" for name in settings_names()]
    for name, app in get_commands().items():
        if (ROOT / app).is_dir():
            found += _flags(
                f"command {name}", load_command_class(app, name).create_parser("", name)
            )
    for module in pkgutil.walk_packages(calcs.__path__, "calcs."):
        for name, member in inspect.getmembers(import_module(module.name), inspect.isfunction):
            if member.__module__ == module.name and not name.startswith("_"):
                taken = inspect.signature(member).parameters.values()
                needed = ", ".join(each.name for each in taken if each.default is each.empty)
                found.append(f"function {module.name}.{name}({needed})")
                found += (f"parameter {module.name}.{name}: {each.name}" for each in taken)
    for path in ROOT.glob("*/migrations/0*.py"):
        digest = hashlib.sha256(path.read_text().encode()).hexdigest()[:16]
        found.append(f"migration {path.relative_to(ROOT)} {digest}")
    return sorted(found)


def _flags(command, parser):
    yield command
    for action in parser._actions:
        yield from (f"{command} {flag}" for flag in action.option_strings)
        for choice in action.choices or ():
            inner = action.choices[choice] if isinstance(action.choices, dict) else None
            if hasattr(inner, "_actions"):
                yield from _flags(f"{command} {choice}", inner)
            else:
                yield f"{command} {action.dest}={choice}"


class Comparison:
    """Of two OpenAPI documents."""

    def __init__(self, old, new):
        self.old, self.new, self.seen = old, new, set()

    def breaks(self):
        for path, methods in self.old["paths"].items():
            for method, was in methods.items():
                if now := self.new["paths"].get(path, {}).get(method):
                    yield from self._operation(f"{method} {path}", was, now)
                else:
                    yield f"{method} {path} is gone"

    def _operation(self, at, was, now):
        yield from self._schema(f"{at} ?", _parameters(was), _parameters(now), sent=True)
        bodies = {"body": (was.get("requestBody", {}), now.get("requestBody", {}))}
        for status, answer in was["responses"].items():
            if status not in now["responses"]:
                yield f"{at} {status} is gone"
            bodies[status] = answer, now["responses"].get(status, answer)
        for part, (before, after) in bodies.items():
            for kind, content in before.get("content", {}).items():
                if kept := after.get("content", {}).get(kind):
                    schemas = content["schema"], kept["schema"]
                    yield from self._schema(f"{at} {part} ", *schemas, sent=part == "body")
                else:
                    yield f"{at} {part} {kind} is gone"

    def _schema(self, at, was, now, sent):
        if "$ref" in was:  # a schema may hold itself
            if (pair := (was["$ref"], now.get("$ref"), sent)) in self.seen:
                return
            self.seen.add(pair)
        before, after = dict(_forms(was, self.old)), dict(_forms(now, self.new))
        narrow, wide = (before, after) if sent else (after, before)
        if None not in wide and (strange := narrow.keys() - wide.keys()):
            yield f"{at} has changed its type ({', '.join(sorted(map(str, strange)))})"
        for kind in before.keys() & after.keys():
            yield from self._form(at, before[kind], after[kind], sent)

    def _form(self, at, was, now, sent):
        for name, inner in was.get("properties", {}).items():
            if name in now.get("properties", {}):
                yield from self._schema(f"{at}.{name}", inner, now["properties"][name], sent)
            else:
                yield f"{at}.{name} is gone"
        if "items" in was and "items" in now:
            yield from self._schema(f"{at}[]", was["items"], now["items"], sent)
        before, after = (set(each.get("required", ())) for each in (was, now))
        for name in sorted(after - before if sent else before - after):
            yield f"{at}.{name} is now {'required' if sent else 'optional'}"
        if sent:
            if "enum" in now and not set(was.get("enum", [...])) <= set(now["enum"]):
                yield f"{at} takes fewer values"
            for bound, sign in _BOUNDS.items():
                if bound in now and (bound not in was or sign * (now[bound] - was[bound]) < 0):
                    yield f"{at} has a tighter {bound}"


def _parameters(operation):
    listed = operation.get("parameters", ())
    return {
        "type": "object",
        "properties": {each["name"]: each["schema"] for each in listed},
        "required": [each["name"] for each in listed if each.get("required")],
    }


def _forms(schema, document):
    """Each type that the schema allows, with the part that describes it. None is any type."""
    if "$ref" in schema:
        named = document["components"]["schemas"][schema["$ref"].rpartition("/")[2]]
        yield from _forms(named, document)
    elif options := schema.get("anyOf") or schema.get("oneOf") or schema.get("allOf"):
        for option in options:
            yield from _forms(option, document)
    else:
        kinds = schema.get("type")
        yield from ((kind, schema) for kind in (kinds if isinstance(kinds, list) else [kinds]))
