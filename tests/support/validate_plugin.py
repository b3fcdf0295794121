"""Usage: validate_plugin.py SCHEMA PLUGIN...    Prints where each plugin breaks the schema."""

import json
import sys

import jsonschema
import yaml

with open(sys.argv[1], encoding="utf-8") as file:
    schema = json.load(file)
jsonschema.Draft7Validator.check_schema(schema)
for path in sys.argv[2:]:
    with open(path, encoding="utf-8") as file:
        plugin = json.loads(json.dumps(yaml.safe_load(file), default=str))
    for error in jsonschema.Draft7Validator(schema).iter_errors(plugin):
        print(path, list(error.absolute_path), error.message[:200])
