#!/usr/bin/env python3
"""Writes the example projects and the man pages for the installer: generate.py CIMBRA_CLI FOLDER."""
import gzip
import json
import re
import subprocess
import sys
from pathlib import Path

CLI, FOLDER = sys.argv[1], Path(sys.argv[2])


def run(*arguments):
    return subprocess.check_output([CLI, *arguments], encoding="utf-8")


def command_pages(command):
    text = run(*command, "--help")
    if command:
        yield f'.SS "{" ".join(command)}"\n.nf\n' + re.sub(r"(?m)^(?=[.'])", r"\\&", text.replace("\\", r"\e")) + ".fi\n"
    for name in re.findall(r"(?m)^  (\S+)", text.partition("Subcommands:")[2]):
        yield from command_pages([*command, name])


def write_page(name, text):
    (FOLDER / f"{name}.1.gz").write_bytes(gzip.compress(text.encode(), mtime=0))


(FOLDER / "examples").mkdir(parents=True, exist_ok=True)
for example in json.loads(run("example", "--json"))["examples"]:
    run("example", example["name"], "-o", FOLDER / "examples" / f"{example['name']}.cimbra")
write_page("cimbra", (Path(__file__).parent / "linux" / "cimbra.1").read_text(encoding="utf-8"))
write_page("cimbra-cli", f""".TH CIMBRA-CLI 1 "" "{run("--version").strip()}"
.SH NAME
cimbra-cli \\- seismic design of concrete bridge columns, from the command line
.SH SYNOPSIS
.B cimbra-cli
.I command
.RI [ options ]
.SH COMMANDS
{"".join(command_pages([]))}.SH EXIT STATUS
0 when done, even if a design check fails; 2 for bad input; 3 if there is no solution.
.SH SEE ALSO
.BR cimbra (1)
""")
