"""Usage: examples.py PAGE...    Follows each page of the manual as a reader would, in an empty home folder.

ETALON_CLI names the program. The section "The manual" of docs/development.md says how to write an example.
"""

import os
import re
import select
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

from pages import ROOT, Block, Page

PATIENCE_S = 280
FILE_LANGUAGES = {"yaml", "csv", "html"}

RUNNABLE = re.compile(r"(printf .*\| *)?(build/bin/)?etalon-cli |mkdir |cp |cat |pdftotext ")
# These build Etalon, install it, open its window or need root.
NOT_RUN = re.compile(r"packaging/|tests/run|app/opcua/|sudo |etalon ")
# The computer that runs the tests may have real instruments on its ports and its network.
REAL_EQUIPMENT = re.compile(r"/dev/|COM\d|://(?!127\.0\.0\.1:0\b)|--publish")


class BrokenExample(Exception):
    pass


@dataclass
class Command:
    text: str
    output: list[str]

    def expected_status(self) -> int:
        comment = re.search(r"# exits with (\d)", self.text)
        return int(comment[1]) if comment else 0


def commands_in(block: Block) -> list[Command]:
    """In an `sh` block every line is a command. In a `console` block a command has a prompt, and its output follows."""
    lines = block.text.replace("\\\n", " ").splitlines()
    if block.language == "sh":
        return [Command(line, []) for line in lines]
    commands: list[Command] = []
    for line in lines:
        if line.startswith("$ "):
            commands.append(Command(line[2:], []))
        else:
            commands[-1].output.append(line)
    return commands


def shows(printed: str, expected_lines: list[str]) -> bool:
    """Whether the lines are all that was printed. Spacing does not count, and "..." stands for any text."""
    text = "".join(printed.split())
    first, *later = "".join("".join(expected_lines).split()).split("...")
    if not later:
        return text == first
    if not text.startswith(first):
        return False
    rest = text.removeprefix(first)
    for piece in later[:-1]:
        if piece not in rest:
            return False
        rest = rest[rest.index(piece) + len(piece):]
    return rest.endswith(later[-1])


class Reader:
    """Saves the files that a page shows, and types its commands."""

    def __init__(self, home: Path, clean_up: ExitStack) -> None:
        self.home = home
        self._clean_up = clean_up
        self._stand_ins: dict[str, str] = {}  # A link as the page shows it, and the simulator that stands for it.
        self._unused_files: set[str] = set()
        self._environment = {name: value for name, value in os.environ.items() if not name.startswith("XDG_")}
        self._environment.update(
            HOME=str(home),
            XDG_RUNTIME_DIR=str(home),
            PATH=f"{Path(os.environ['ETALON_CLI']).resolve().parent}:{os.environ['PATH']}",
            LC_ALL="C.UTF-8",
            LANGUAGE="en",
            QT_QPA_PLATFORM="offscreen",
        )

    def follow(self, page: Page) -> list[str]:
        """Returns a complaint for each block that does not work as shown."""
        complaints = []
        for block in page.blocks():
            try:
                self._follow_block(block)
            except BrokenExample as broken:
                complaints.append(f"{page.path}:{block.line}: {broken}")
        return complaints + [f"{page.path}: no command uses {name}" for name in sorted(self._unused_files)]

    def _follow_block(self, block: Block) -> None:
        if block.language in FILE_LANGUAGES:
            self._save(block)
        elif block.language in ("sh", "console"):
            for command in commands_in(block):
                if RUNNABLE.match(command.text):
                    self.run(command)
                elif not NOT_RUN.match(command.text):
                    raise BrokenExample(f"{command.text}\nis not a command that this test knows")
        elif not block.language:
            raise BrokenExample("the block does not name its language")

    def _save(self, block: Block) -> None:
        if not block.file_name:
            raise BrokenExample("the block needs a file name after its language")
        (self.home / block.file_name).write_text(block.text, encoding="utf-8")
        if re.search(r"^(menu|extends):", block.text, re.MULTILINE):
            self._check_plugin(block.file_name)
        else:
            self._unused_files.add(block.file_name)

    def _check_plugin(self, file_name: str) -> None:
        self.run(Command(f"etalon-cli check {file_name}", []))
        validator = [sys.executable, str(ROOT / "tests/support/validate_plugin.py")]
        files = [str(ROOT / "resources/schema/plugin.schema.json"), str(self.home / file_name)]
        if complaints := subprocess.check_output(validator + files, text=True):
            raise BrokenExample(complaints)

    def run(self, command: Command) -> str:
        """Returns what it printed, on standard output and standard error together."""
        self._unused_files = {name for name in self._unused_files if name not in command.text}
        text = self._with_stand_ins(command.text).replace("build/bin/etalon-cli", "etalon-cli")
        if text.endswith("&"):
            self._start(text.removesuffix("&"), command.output)
            return ""
        process = self._shell(text)
        printed = process.communicate(timeout=PATIENCE_S)[0].decode("utf-8-sig")
        # A scan reports its progress every few seconds, so whether it does depends on the speed of the computer.
        printed = re.sub(r"(?m)^Tried \d+ of \d+; found \d+\.\n", "", printed)
        if process.returncode != command.expected_status():
            raise BrokenExample(f"{command.text}\nexited with {process.returncode}:\n{printed}")
        if command.output and not shows(printed, command.output):
            raise BrokenExample(f"{command.text}\nprinted something else:\n{printed}")
        return printed

    def _with_stand_ins(self, text: str) -> str:
        rest = text
        for shown, simulated in self._stand_ins.items():
            rest = rest.replace(shown, "")
            text = text.replace(shown, simulated)
        if REAL_EQUIPMENT.search(rest):
            raise BrokenExample(f"{text}\nnames a port or a host for which the page has started no simulator")
        return text

    def _start(self, text: str, shown_lines: list[str]) -> None:
        """Leaves a command running. Each link that a simulator prints takes the place of the one shown."""
        process = self._shell("exec " + text)
        assert process.stdout is not None
        for shown in shown_lines:
            is_ready = select.select([process.stdout], [], [], PATIENCE_S)[0]
            line = process.stdout.readline().decode().strip() if is_ready else ""
            if " simulate " in text and line.partition(":")[0] == shown.partition(":")[0]:
                self._stand_ins[shown] = line
            elif not shows(line, [shown]):
                raise BrokenExample(f"{text}\nprinted something else:\n{line}")

    def _shell(self, text: str) -> "subprocess.Popen[bytes]":
        process = subprocess.Popen(
            ["bash", "-c", text],
            bufsize=0,
            cwd=self.home,
            env=self._environment,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
        )
        self._clean_up.enter_context(process)
        self._clean_up.callback(process.terminate)
        return process


@contextmanager
def new_reader() -> Iterator[Reader]:
    with ExitStack() as clean_up:
        yield Reader(Path(clean_up.enter_context(tempfile.TemporaryDirectory())), clean_up)


def main(paths: list[str]) -> int:
    status = 0
    for path in paths:
        with new_reader() as reader:
            for complaint in reader.follow(Page(Path(path))):
                print(complaint)
                status = 1
    return status


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
