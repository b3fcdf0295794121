"""Reads the pages of the manual: their fenced blocks, links, headings and tables."""

import re
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]

_FENCED = re.compile(r"^```(\w*) *(\S*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)


@dataclass(frozen=True)
class Block:
    """A fenced block. One that opens with "```yaml heater.yaml" has that language and that file name."""

    language: str
    file_name: str
    text: str
    line: int


class Page:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.text = path.read_text(encoding="utf-8")
        self.prose = _FENCED.sub("", self.text)

    def blocks(self) -> list[Block]:
        return [
            Block(match[1], match[2], match[3], self.text.count("\n", 0, match.start()) + 1)
            for match in _FENCED.finditer(self.text)
        ]

    def relative_links(self) -> list[str]:
        """The targets of its links and pictures, except those on the web."""
        without_code = re.sub(r"`[^`\n]*`", "", self.prose)
        return [target for target in re.findall(r"\]\(([^)\s]+)", without_code) if not re.match(r"\w+:", target)]

    def anchors(self) -> set[str]:
        """The anchors that GitHub makes of its headings."""
        headings = re.findall(r"^#+ (.*)$", self.prose, re.MULTILINE)
        return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}

    def code_words(self) -> set[str]:
        """The words between backticks in its sentences and tables. An example alone does not describe a word."""
        return {word for code in re.findall(r"`([^`\n]+)`", self.prose) for word in re.findall(r"[\w-]+", code)}

    def sections(self) -> dict[str, str]:
        """The prose under each heading of the second level, with its subsections."""
        parts = re.split(r"^## (.*)$", self.prose, flags=re.MULTILINE)
        return dict(zip(parts[1::2], parts[2::2]))


def names_in_first_column(text: str) -> set[str]:
    """The names between backticks in the first column of the tables in this text."""
    cells = re.findall(r"^\|([^|]*)\|", text, re.MULTILINE)
    return {name for cell in cells for name in re.findall(r"`([^`]+)`", cell)}


def all_pages() -> list[Page]:
    return [Page(path) for path in [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]]
