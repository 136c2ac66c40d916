#!/usr/bin/env python3
"""Checks that the Spanish manual matches the English one, and that every link and every place of F1 exists.

The program finds a Spanish section by its position, so the two languages must have the same headings in the same order.
"""
import argparse
import re
import sys
from dataclasses import dataclass, field
from pathlib import Path

ENGLISH_ONLY = {"architecture.md", "performance.md", "validation.md"}
LINK = re.compile(r"(!?)\[[^\]]*\]\(([^)\s]+)\)")


@dataclass
class Section:
    line: int
    level: int
    title: str
    anchor: str
    tables: list = field(default_factory=list)  # each a list of (line, cells)
    examples: int = 0
    text: str = ""


def anchor_of(title, taken):
    """As GitHub makes it, and as app/gui/help/manual.cpp does."""
    plain = re.sub(r"[^\w\- ]", "", title.lower()).replace(" ", "-")
    anchor, repeats = plain, 0
    while anchor in taken:
        repeats += 1
        anchor = f"{plain}-{repeats}"
    return anchor


def sections_of(path):
    """The first section is what stands before any heading."""
    sections, fenced, in_table = [Section(1, 0, "", "")], False, False
    for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
        section = sections[-1]
        if line.lstrip().startswith("```"):
            fenced = not fenced
            section.examples += fenced
        if fenced or line.lstrip().startswith("```"):
            line = ""
        if heading := re.match(r"(#+) +(.*\S)", line):
            anchor = anchor_of(heading[2], {each.anchor for each in sections})
            sections.append(Section(number, len(heading[1]), heading[2], anchor, text="\n"))
        else:
            section.text += line + "\n"
        if line.startswith("|"):
            if not in_table:
                section.tables.append([])
            section.tables[-1].append((number, re.split(r"(?<!\\)\|", line.strip())[1:-1]))
        in_table = line.startswith("|")
    return sections


def links_of(section):
    """Yields the line and the target of each."""
    text = re.sub(r"`[^`\n]*`", "", section.text)
    for link in LINK.finditer(text):
        yield section.line + text.count("\n", 0, link.start(2)), link[2]


def pictures_in(section):
    return sum(1 for link in LINK.finditer(section.text) if link[1])


def figures_in(cells):
    return sorted(re.findall(r"\d+\.\d+", LINK.sub(lambda link: link[0].split("](")[0], " ".join(cells))))


def table_faults(ours, theirs):
    line = ours[0][0]
    if len(ours) != len(theirs):
        yield line, f"the table has {len(ours) - 2} rows, and the English one {len(theirs) - 2}"
    elif len(ours[0][1]) != len(theirs[0][1]):
        yield line, f"the table has {len(ours[0][1])} columns, and the English one {len(theirs[0][1])}"
    else:
        for (line, cells), (_, original) in zip(ours, theirs):
            if figures_in(cells) != figures_in(original):
                yield line, "the row's figures differ from the English ones"


def translation_faults(spanish, english):
    for ours, theirs in zip(spanish, english):
        if ours.level != theirs.level:
            yield ours.line, f"“{ours.title}” is not at the level of the English heading “{theirs.title}”"
            return
    if len(spanish) != len(english):
        titles = "; ".join(each.title for each in english[1:])
        yield 1, f"it has {len(spanish) - 1} headings, and the English page {len(english) - 1}: {titles}"
        return
    for ours, theirs in zip(spanish, english):
        for what, count, wanted in (("tables", len(ours.tables), len(theirs.tables)),
                                    ("examples", ours.examples, theirs.examples),
                                    ("pictures", pictures_in(ours), pictures_in(theirs))):
            if count != wanted:
                yield ours.line, f"“{ours.title}” has {count} {what}, and “{theirs.title}” has {wanted}"
        if len(ours.tables) == len(theirs.tables):
            for tables in zip(ours.tables, theirs.tables):
                yield from table_faults(*tables)


class Manual:
    def __init__(self, root):
        self.root = root.resolve()
        self.docs = self.root / "docs"
        self.pages = {path: sections_of(path) for path in sorted([*self.root.glob("*.md"), *self.docs.rglob("*.md")])}

    def link_fault(self, page, link):
        if re.match(r"[a-z]+:", link):
            return None
        name, _, anchor = link.partition("#")
        target = (page.parent / name).resolve() if name else page
        if not target.exists():
            return f"the link {link} leads to no file"
        if anchor and anchor not in {each.anchor for each in self.pages.get(target, [])}:
            return f"the link {link} leads to no heading"
        if page.parent == self.docs / "es" and target.parent == self.docs and target.suffix == ".md" \
                and target.name not in ENGLISH_ONLY | {page.name}:
            return f"the link {link} leaves the Spanish manual"
        return None

    def page_faults(self, page):
        for section in self.pages[page]:
            for line, link in links_of(section):
                if fault := self.link_fault(page, link):
                    yield line, fault
            for table in section.tables:
                for line, cells in table:
                    if len(cells) != len(table[0][1]):
                        yield line, f"the row has {len(cells)} columns, and its table {len(table[0][1])}"
        if page.parent == self.docs and page.name not in ENGLISH_ONLY and self.docs / "es" / page.name not in self.pages:
            yield 1, f"docs/es/{page.name} is missing"
        if page.parent == self.docs / "es":
            english = self.pages.get(self.docs / page.name)
            yield from translation_faults(self.pages[page], english) if english else [(1, "it has no English page")]
        if page.parent != self.root and page.name != "README.md":
            contents = self.pages.get(page.parent / "README.md", [])
            if page.name not in {link.partition("#")[0] for section in contents for _, link in links_of(section)}:
                yield 1, "the contents do not list it"

    def faults(self):
        for page in self.pages:
            for line, fault in self.page_faults(page):
                yield f"{page.relative_to(self.root).as_posix()}:{line}: {fault}"
        places = self.root / "resources" / "help_places.txt"
        for line, text in enumerate(places.read_text(encoding="utf-8").splitlines() if places.exists() else [], 1):
            if text[:1].isalpha() and (fault := self.link_fault(self.docs / "README.md", text.split()[0])):
                yield f"resources/help_places.txt:{line}: {fault}"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("root", nargs="?", type=Path, default=Path(__file__).parent.parent, help="the project's folder")
    manual = Manual(parser.parse_args().root)
    faults = list(manual.faults())
    sys.stdout.reconfigure(encoding="utf-8")
    print(*faults, f"Lint of the manual's {len(manual.pages)} pages {'failed' if faults else 'passed'}.", sep="\n")
    return int(bool(faults))


if __name__ == "__main__":
    sys.exit(main())
