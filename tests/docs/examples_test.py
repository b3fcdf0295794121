"""Shows that examples.py notices a broken example, so that its silence about the manual means something."""

import unittest

from examples import new_reader
from pages import Page

PLUGIN = "```yaml meter.yaml\nformat: 1\nid: meter\nname: Meter\nmenu: [{id: top, holding: 0, default: 7}]\n```\n"
READ = "$ etalon-cli read --link sim: --device meter.yaml"


def complaints_about(text: str) -> str:
    with new_reader() as reader:
        path = reader.home / "page.md"
        path.write_text(text, encoding="utf-8")
        return "\n".join(reader.follow(Page(path)))


def console(*lines: str) -> str:
    return "\n".join(["```console", *lines, "```\n"])


class Examples(unittest.TestCase):
    def test_a_true_example_passes(self) -> None:
        self.assertEqual(complaints_about(PLUGIN + console(READ, "top 7 top", READ, "... 7 ...")), "")

    def test_other_output_fails(self) -> None:
        for shown in ("top 8 top", "top 7", "... 8 ...", "... 7"):
            self.assertIn("printed something else", complaints_about(PLUGIN + console(READ, shown)), shown)

    def test_another_exit_status_fails(self) -> None:
        self.assertIn("exited with 2", complaints_about(PLUGIN + console(READ + " --no-such-flag")))
        self.assertIn("exited with 0", complaints_about(PLUGIN + console(READ + "  # exits with 1")))

    def test_a_mistake_in_a_plugin_fails(self) -> None:
        self.assertIn("defualt", complaints_about(PLUGIN.replace("default", "defualt")))

    def test_nothing_goes_unchecked(self) -> None:
        self.assertIn("no command uses table.csv", complaints_about("```csv table.csv\na,b\n```\n"))
        self.assertIn("needs a file name", complaints_about("```yaml\nformat: 1\n```\n"))
        self.assertIn("does not name its language", complaints_about("```\netalon-cli devices\n```\n"))
        self.assertIn("not a command", complaints_about(console("$ etalon-cl devices")))

    def test_a_port_without_a_simulator_is_refused(self) -> None:
        example = console("$ etalon-cli read --link rtu:./dev/none --device npt-cm")
        self.assertIn("has started no simulator", complaints_about(example))


if __name__ == "__main__":
    unittest.main()
