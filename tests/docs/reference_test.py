"""Checks that the manual is whole: its links lead somewhere, and it describes all that Etalon takes and gives."""

import json
import re
import unittest
from collections.abc import Iterator
from typing import Any

from examples import Command, Reader, new_reader
from pages import ROOT, Page, all_pages, names_in_first_column


class Links(unittest.TestCase):
    def test_each_leads_to_a_file_and_a_heading(self) -> None:
        broken = []
        for page in all_pages():
            for link in page.relative_links():
                file_name, _, anchor = link.partition("#")
                target = page.path.parent / file_name if file_name else page.path
                if not target.exists() or (anchor and anchor not in Page(target).anchors()):
                    broken.append(f"{page.path.relative_to(ROOT)}: {link}")
        self.assertFalse(broken)

    def test_each_page_can_be_reached_from_the_readme(self) -> None:
        unreached = {page.path: page for page in all_pages()}
        waiting = [unreached.pop(ROOT / "README.md")]
        while waiting:
            page = waiting.pop()
            targets = {(page.path.parent / link.partition("#")[0]).resolve() for link in page.relative_links()}
            waiting += [unreached.pop(target) for target in targets & unreached.keys()]
        self.assertFalse(list(unreached))


def flags_of(reader: Reader, command: str) -> set[str]:
    """The flags in the help of this command and of the commands under it."""
    usage, _, subcommands = reader.run(Command(f"{command} --help", [])).partition("\nCommands:")
    flags = set(re.findall(r"^  (?:-\w,)?(--[\w-]+)", usage, re.MULTILINE))
    for name in re.findall(r"^  ([a-z-]+) ", subcommands, re.MULTILINE):
        flags |= flags_of(reader, f"{command} {name}")
    return flags


def keys_in_schema(node: Any) -> Iterator[str]:
    if isinstance(node, dict):
        yield from node.get("properties", {})
        node = list(node.values())
    if isinstance(node, list):
        for child in node:
            yield from keys_in_schema(child)


class Coverage(unittest.TestCase):
    def test_every_flag_is_described(self) -> None:
        with new_reader() as reader:
            flags = flags_of(reader, "etalon-cli")
        self.assertIn("--skip-bad", flags, "the help of nested commands was not read")
        self.assertFalse(flags.difference(*(page.code_words() for page in all_pages())))

    def test_every_key_of_a_plugin_is_described(self) -> None:
        keys = set(keys_in_schema(json.loads((ROOT / "resources/schema/plugin.schema.json").read_bytes())))
        self.assertIn("relock", keys, "the nested keys were not read")
        pages = [page for page in all_pages() if re.search(r"docs/(plugins|procedures)", page.path.as_posix())]
        self.assertFalse(keys.difference(*(page.code_words() for page in pages)))


class RecordJson(unittest.TestCase):
    # Only a corrected record has this key, and the command line cannot correct one.
    NOT_IN_THIS_RECORD = {"superseded_by"}

    def test_the_page_has_the_keys_of_a_real_record(self) -> None:
        with new_reader() as reader:
            reader.run(Command("etalon-cli verify --link sim:?lag=0 --device hart --source sim --out record.json", []))
            record = json.loads((reader.home / "record.json").read_bytes())
        sections = Page(ROOT / "docs/record.md").sections()
        for heading, keys in {
            "The record": record.keys() | self.NOT_IN_THIS_RECORD,
            "A point": record["points"][0],
            "A channel": record["channels"][0],
            "A scale": record["scale"],
            "The instrument": record["instrument"],
            "A standard": record["standards"][0],
        }.items():
            with self.subTest(heading):
                self.assertEqual(names_in_first_column(sections[heading]), set(keys))


if __name__ == "__main__":
    unittest.main()
