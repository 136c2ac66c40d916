#!/usr/bin/env python3
"""Brings translations/cimbra_es.ts up to date with the code, or checks that it is complete.

lupdate finds every msg("…") and tr("…"). They are then gathered into one context, so that a phrase used by the
engine and by several classes is translated once.
"""
import argparse
import re
import shutil
import subprocess
import sys
import tempfile
import xml.etree.ElementTree as ElementTree
from pathlib import Path
from xml.sax.saxutils import escape

ROOT = Path(__file__).resolve().parent.parent
CATALOGUE = ROOT / "translations" / "cimbra_es.ts"


def read(path):
    return {message.findtext("source") or message.get("id"): message.findtext("translation") or ""
            for message in ElementTree.parse(path).iter("message")}


def phrases_in_code():
    lupdate = shutil.which("lupdate", path="/usr/lib/qt6/bin") or "lupdate"
    with tempfile.TemporaryDirectory() as folder:
        found = Path(folder) / "found.ts"
        subprocess.run([lupdate, "-tr-function-alias", "QT_TR_NOOP+=msg", "-extensions", "cpp,h",
                        "core", "widgets", "app", "-ts", found], cwd=ROOT, check=True, capture_output=True)
        return sorted(read(found))


def write(spanish):
    lines = ['<?xml version="1.0" encoding="utf-8"?>', "<!DOCTYPE TS>", '<TS version="2.1" language="es">', "<context>",
             "    <name>Cimbra</name>"]
    for source, translation in spanish.items():
        state = "" if translation else ' type="unfinished"'
        lines += ["    <message>", f"        <source>{escape(source)}</source>",
                  f"        <translation{state}>{escape(translation)}</translation>", "    </message>"]
    CATALOGUE.write_text("\n".join([*lines, "</context>", "</TS>", ""]), encoding="utf-8")


def faults(spanish):
    for source, translation in spanish.items():
        if not translation:
            yield f"Not translated: {source}"
        elif set(re.findall(r"%\d", source)) != set(re.findall(r"%\d", translation)):
            yield f"The arguments differ: {source}"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="change nothing, and fail if a phrase has no Spanish")
    check = parser.parse_args().check
    known = read(CATALOGUE)
    spanish = {source: known.get(source, "") for source in phrases_in_code()}
    if not check:
        write(spanish)
    found = list(faults(spanish))
    print(*found, f"{len(spanish) - len(found)} of {len(spanish)} phrases are translated.", sep="\n")
    return int(check and bool(found))


if __name__ == "__main__":
    sys.exit(main())
