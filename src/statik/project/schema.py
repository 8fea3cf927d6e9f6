"""The JSON Schema of project files, made from the models."""

from typing import Any

from pydantic.json_schema import models_json_schema

from statik.members import KIND_NAMES, find_kind
from statik.members.fields import Table
from statik.project.model import Shared


def project_schema() -> dict[str, Any]:
    kinds = {name: find_kind(name).model for name in KIND_NAMES}
    models: list[type[Table]] = [Shared, *kinds.values()]
    _, schema = models_json_schema([(model, "validation") for model in models])
    definitions = schema["$defs"]
    for name, model in kinds.items():
        definitions[model.__name__]["properties"]["kind"] = {
            "const": name,
            "description": "The kind of structure.",
        }
    top = definitions.pop(Shared.__name__)
    choices = [{"$ref": f"#/$defs/{model.__name__}"} for model in kinds.values()]
    top["properties"]["position"] = {"type": "array", "minItems": 1, "items": {"oneOf": choices}}
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        **top,
        "title": "statik project",
        "description": "A project file of statik.",
        "required": ["project", "position"],
        "$defs": definitions,
    }
