"""Runs scripts/manual.py on a small manual, whole and with one fault at a time."""
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

LINT = Path(__file__).resolve().parents[2] / "scripts" / "manual.py"
MANUAL = {
    "README.md": "# Program\n\n[Manual](docs/README.md)\n",
    "docs/README.md": "# Manual\n\n[Pier](pier.md) [Code](architecture.md)\n",
    "docs/architecture.md": "# Architecture\n\n[Far](https://example.org/a.md#b)\n",
    "docs/pier.md": "# Pier\n\n[The\nsection](#the-section)\n\n## The section\n\n"
                    "| field | value |\n|---|---|\n| cover | 0.05 |\n| \\|x\\| | 2 |\n\n"
                    "```sh\n# no heading, and [no link](none.md)\n```\n\n## Steel\n\n## Steel\n\n[Again](#steel-1)\n",
    "docs/es/README.md": "# Manual\n\n[Pila](pier.md#la-sección) [In English](../README.md)\n",
    "docs/es/pier.md": "# Pila\n\n## La sección\n\n"
                       "| campo | valor |\n|---|---|\n| recubrimiento | 0.05 |\n| \\|x\\| | 2 |\n\n"
                       "```sh\nls\n```\n\n## Acero\n\n## Más acero\n",
    "resources/help_places.txt": "# A comment\npier.md#the-section  form/section\n",
}


def lint(name=None, old="", new=None):
    """With `old` replaced by `new` in one file, or without that file if there is no `new`."""
    files = dict(MANUAL)
    if name:
        text = files.pop(name, "")
        assert old in text
        if new is not None:
            files[name] = text.replace(old, new)
    with tempfile.TemporaryDirectory() as folder:
        for path, text in files.items():
            (Path(folder) / path).parent.mkdir(parents=True, exist_ok=True)
            (Path(folder) / path).write_text(text, encoding="utf-8")
        return subprocess.run([sys.executable, LINT, folder], capture_output=True, encoding="utf-8")


class ManualLintTest(unittest.TestCase):
    def fails(self, complaint, *change):
        result = lint(*change)
        self.assertEqual(result.returncode, 1)
        self.assertIn(complaint, result.stdout)

    def test_a_whole_manual_passes(self):
        result = lint()
        self.assertEqual(result.returncode, 0, result.stdout + result.stderr)

    def test_each_page_is_in_both_languages_and_in_the_contents(self):
        self.fails("docs/es/pier.md is missing", "docs/es/pier.md")
        self.fails("docs/es/extra.md:1: it has no English page", "docs/es/extra.md", "", "# Extra\n")
        self.fails("docs/pier.md:1: the contents do not list it", "docs/README.md", "[Pier](pier.md)", "")

    def test_headings_match(self):
        self.fails("it has 3 headings, and the English page 4", "docs/es/pier.md", "## Más acero\n", "")
        self.fails("docs/es/pier.md:14: “Acero” is not at the level", "docs/es/pier.md", "## Acero", "### Acero")

    def test_tables_match(self):
        spanish = "docs/es/pier.md"
        self.fails("has 0 tables", spanish, "\n|", "\n")
        self.fails("the table has 1 rows, and the English one 2", spanish, "| recubrimiento | 0.05 |\n", "")
        self.fails("the table has 3 columns, and the English one 2", spanish, "|\n", "|---|\n")
        self.fails("pier.md:7: the row has 1 columns, and its table 2", spanish, "| recubrimiento |", "|")
        self.fails("pier.md:7: the row's figures differ", spanish, "0.05", "0.04")

    def test_examples_and_pictures_match(self):
        self.fails("has 0 examples", "docs/es/pier.md", "```sh\nls\n```", "")
        self.fails("has 0 pictures", "docs/pier.md", "[Again](#steel-1)", "![A picture](README.md)")

    def test_links_lead_somewhere(self):
        self.fails("README.md:3: the link docs/none.md leads to no file", "README.md", "docs/README", "docs/none")
        self.fails("docs/pier.md:4: the link #the-section leads to no heading", "docs/pier.md", "## The s", "## S")
        self.fails("leads to no heading", "docs/es/README.md", "la-sección", "the-section")
        self.fails("leaves the Spanish manual", "docs/es/README.md", "../README.md", "../pier.md")
        self.fails("help_places.txt:2:", "resources/help_places.txt", "the-section", "section")


if __name__ == "__main__":
    unittest.main()
