#!/usr/bin/env python3
"""Installs the Windows packages under Wine, uses them as a designer would, and compares the results with Linux's.

It needs a display, and what `package` builds. The pictures and the reports stay in build-windows/results.
"""
import argparse
import json
import re
import shutil
import signal
import subprocess
import sys
import time
import traceback
import zipfile
from collections import Counter
from pathlib import Path

from comparison import agreement, gaps, number_or_text
from wine import Wine, answer_file_dialog, click_from_corner, photograph, wait_for, window_titled, xdotool

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / "build-windows"
RESULTS = BUILD / "results"
DATA = ROOT / "tests/data"
ENTRY = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\Cimbra"
TYPE = r"HKCU\Software\Classes\Cimbra.Project"
PROJECT_WINDOW = "pila n.*mero 1.*Cimbra"
# Those that every Windows 10 has. Wine has others, such as zlib1, which would hide that the package lacks them.
SYSTEM_LIBRARIES = set("""advapi32 authz comctl32 comdlg32 d3d11 d3d9 dwmapi dwrite dxgi gdi32 imm32 kernel32 mpr msvcrt
    netapi32 ole32 oleaut32 shcore shell32 shlwapi user32 userenv version winmm winspool ws2_32 wtsapi32
    api-ms-win-core-synch-l1-2-0 api-ms-win-core-winrt-l1-1-0 api-ms-win-core-winrt-string-l1-1-0""".split())


def printed(*words, cwd=None):
    return subprocess.check_output(words, encoding="utf-8", cwd=cwd, stderr=subprocess.DEVNULL)


def letters_of(pdf):
    """How often each character occurs in each page. It holds where a line happens to break at another word."""
    return [Counter("".join(page.split())) for page in printed("pdftotext", "-raw", pdf, "-").split("\f")]


class Trial:
    """Each step's name and first line say what it proves. They run in this order."""

    def __init__(self, wine, linux_cli):
        self.wine, self.linux_cli = wine, linux_cli
        self.setup, self.archive = (next((BUILD / "packages").glob(name)) for name in ("*-setup.exe", "*.zip"))
        self.installed = wine.home / "AppData/Local/Programs/Cimbra"
        self.shortcut = wine.home / "AppData/Roaming/Microsoft/Windows/Start Menu/Programs/Cimbra.lnk"
        self.work = wine.home / "Puente Río Añil (año 2) 橋"
        self.work.mkdir()
        self.project = self.work / "pila número 1.cimbra"
        self.linux("example", "round-pier", "-o", self.project)
        self.linux("record", "--make", "soil", "--set", "duration=20", "-o", "sismo ñ.AT2")

    def linux(self, *words):
        return printed(self.linux_cli, *words, cwd=self.work)

    def windows(self, *words, status=0):
        return self.wine.run(self.installed / "cimbra-cli.exe", *words, status=status, cwd=self.work)

    def borrowed(self, program):
        """A test program, put beside the installed ones so that it tests them."""
        libraries = Path(re.search(r"CMAKE_FIND_ROOT_PATH:\w+=(.*)", (BUILD / "CMakeCache.txt").read_text())[1])
        for file in (BUILD / "bin" / program, libraries / "bin/Qt6Test.dll"):
            shutil.copy(file, self.installed)
        return self.installed / program

    def install(self):
        """A silent installation, twice over, gives the shortcut, the file type and the uninstaller to this user."""
        for _ in range(2):
            self.wine.run(self.setup, "/S")
        for name in ("uninstall.exe", "licences/README.txt", "licences/qt6-base.txt", "examples/round-pier.cimbra"):
            assert (self.installed / name).exists(), f"{name} is missing"
        assert self.shortcut.exists(), "The Start menu has no entry"
        assert f'"{self.wine.name(self.installed)}\\cimbra.exe" "%1"' in self.wine.registry(TYPE)
        assert "UninstallString" in self.wine.registry(ENTRY)
        assert not self.wine.registry(ENTRY.replace("HKCU", "HKLM"))
        assert b'level="asInvoker"' in self.setup.read_bytes(), "The installer asks for an administrator"

    def libraries(self):
        """Every library that a program or a plugin loads is installed beside it, or is part of Windows."""
        files = [file for ending in ("*.exe", "*.dll") for file in self.installed.rglob(ending)]
        present = {file.stem.lower() for file in self.installed.glob("*.dll")} | SYSTEM_LIBRARIES
        for file in files:
            needed = re.findall(r"DLL Name: (.*)\.", printed("x86_64-w64-mingw32-objdump", "-p", file).lower(), re.I)
            assert "kernel32" in needed
            assert set(needed) <= present, f"{file.name} needs {set(needed) - present}"
        return f"{len(files)} files"

    def refusals(self):
        """The installer refuses an old Windows and a folder that it cannot write in, and keeps what was installed."""
        self.wine.run(self.setup, "/S", r"/D=Z:\proc\Cimbra", status=2)  # closed even to root
        self.wine.run("winecfg", "/v", "win81")
        try:
            self.wine.run(self.setup, "/S", r"/D=C:\Old", status=2)
        finally:
            self.wine.run("winecfg", "/v", "win10")
        assert not (self.wine.prefix / "drive_c/Old").exists()
        assert f'"{self.wine.name(self.installed)}"' in self.wine.registry(ENTRY)

    def tests(self):
        """The tests of the engine and of the command line pass."""
        program, failed, passed, skipped = self.borrowed("engine-tests.exe"), [], 0, []
        names = sorted(file.stem for folder in ("core", "app/cli")
                       for file in (ROOT / "tests" / folder).rglob("*_test.cpp"))
        for name in names:
            log = RESULTS / "tests" / f"{name}.txt"
            status = self.wine.run(program, name, "-o", f"{self.wine.name(log)},txt", status=None, cwd=ROOT).returncode
            text = log.read_text(errors="replace")
            passed += len(re.findall(r"(?m)^PASS +: \S+::(?!(?:init|cleanup)TestCase)\w+\(", text))
            skipped += re.findall(r"(?m)^SKIP +: \S+\(.*?\) (.*)", text)
            if status not in (0, 77) or "\nTotals: " not in text:
                failed.append(log)
        assert not failed, f"See {', '.join(map(str, failed))}"
        return f"{len(names)} files, {passed} cases" + "".join(
            f"; {count} skipped: {reason}" for reason, count in Counter(skipped).items())

    def numbers(self):
        """Sections, spectra, time histories, bridges and verdicts give Linux's numbers."""
        column, record = DATA / "columns/round-spiral.json", "sismo ñ.AT2"
        commands = [[verb, DATA / f"columns/{name}.json"] for verb in ("section", "interaction")
                    for name in ("round-spiral", "rectangular-ties", "round-prestressed")]
        commands += [[verb, file] for verb, folder in (("design", "codes"), ("bridge", "bridges"))
                     for file in sorted((DATA / folder).glob("*.json")) if ".expected" not in file.name]
        commands += [["record", "--make", "soil", "--set", "seed=7"],
                     ["spectrum", record, "--periods", "0.05:5:100"],
                     ["spectrum", record, "--periods", "0.5:3:6", "--ductility", "4", "--model", "clough"],
                     ["response", record, "--column", column]]
        found = []
        for words in commands:
            ours, theirs = (json.loads(system(*words, "--json")) for system in (self.windows, self.linux))
            found += gaps(ours, theirs, f"{words[0]} {Path(words[1]).name}: ")
        return f"{len(commands)} commands; {agreement(found)}"

    def lanes(self):
        """A study runs on the same vector instructions as on Linux, and gives the same rows."""
        words = ("study", "sismo ñ.AT2", "--model", "epp,clough,takeda,flag", "--periods", "0.2:3:32",
                 "--cy", "0.1,0.2")
        runs = []
        for system in (self.windows, self.linux):
            target = json.loads(system(*words, "--csv", "filas.csv", "--json"))["target"]
            cells = re.split("[,\n]", (self.work / "filas.csv").read_text(encoding="utf-8"))
            runs.append({"target": target, "cells": [{"cell": number_or_text(cell)} for cell in cells]})
        return f"{runs[0]['target']}; {agreement(gaps(*runs, 'study'))}"

    def fibres(self):
        """The fibre column, shaken one way and both ways, and a verdict that goes by it give Linux's numbers."""
        self.linux("record", "--make", "soil", "--set", "duration=20", "--set", "seed=2", "-o", "otro.AT2")
        commands = [["response", "sismo ñ.AT2", "--column", DATA / f"columns/{name}.json", "--model", "fibre", *across]
                    for name in ("round-spiral", "rectangular-ties", "round-prestressed")
                    for across in ([], ["--across", "otro.AT2"])]
        found = []
        for words in commands:
            ours, theirs = (json.loads(system(*words, "--json")) for system in (self.windows, self.linux))
            found += gaps(ours, theirs, f"{words[3].name} {words[6:]}")
        ours, theirs = (json.loads(system("report", self.project, "-o", "fibras.pdf", "--json"))["columns"][0]
                        for system in (self.windows, self.linux))
        assert ours["verdict_by"] == "fibre" and "records" in {check["key"] for check in ours["checks"]}
        return f"{len(commands)} histories and a verdict; {agreement([*found, *gaps(ours, theirs, 'verdict')])}"

    def reports(self):
        """Every installed example gives Linux's verdicts, and a PDF in Spanish with the same text on each page."""
        examples = sorted((self.installed / "examples").glob("*.cimbra"))
        found = []
        for example in examples:
            ours, theirs = RESULTS / f"{example.stem}.pdf", RESULTS / f"{example.stem}-linux.pdf"
            verdicts = [json.loads(system("report", example, "-o", pdf, "--language", "es", "--json"))["columns"]
                        for system, pdf in ((self.windows, ours), (self.linux, theirs))]
            found += gaps(*verdicts, example.stem)
            assert letters_of(ours) == letters_of(theirs), f"{ours} does not read as {theirs}"
        text = printed("pdftotext", RESULTS / "round-pier.pdf", "-")
        assert all(part in text for part in ("Cumple", "Momento-curvatura", "(sintético)"))
        assert "LiberationSans" in printed("pdffonts", RESULTS / "round-pier.pdf")
        return f"{len(examples)} examples; {agreement(found)}"

    def paths(self):
        """Accents, spaces, wildcards and folders on a network serve for reading and writing."""
        share = self.wine.prefix / "dosdevices/unc/oficina/puentes"  # Wine's stand-in for a server
        share.mkdir(parents=True)
        for folder, named in ((self.work, self.wine.name(self.work)), (share, r"\\oficina\puentes")):
            for _ in range(2):  # the second time replaces the files
                self.windows("design", DATA / "codes/round-en1998-2.json", "--tables", rf"{named}\revisión.xlsx",
                             "--drawing", rf"{named}\armado ñ.dxf")
                self.windows("study", "sismo ñ.AT2", "--model", "epp", "--periods", "1", "--cy", "0.1",
                             "--csv", rf"{named}\análisis.csv")
            assert zipfile.ZipFile(folder / "revisión.xlsx").testzip() is None
            assert (folder / "armado ñ.dxf").exists() and (folder / "análisis.csv").exists()
            (folder / "señales").mkdir()
            for name in ("counts.mseed", "station.xml", "records.zip"):
                shutil.copy(DATA / "binary" / name, folder / "señales")
            for name in ("counts.mseed", "records.zip"):
                ours = json.loads(self.windows("record", rf"{named}\señales\{name}", "--json"))
                theirs = json.loads(self.linux("record", folder / "señales" / name, "--json"))
                agreement(gaps(ours["channels"], theirs["channels"], name))
        spectrum = ("--periods", "1")
        assert self.windows("spectrum", "s*.AT2", *spectrum) == self.windows("spectrum", "sismo ñ.AT2", *spectrum)
        before = self.project.read_bytes()
        self.windows("report", self.project, "-o", self.project.name.upper(), status=2)  # the same file, to Windows
        assert self.project.read_bytes() == before
        assert "¿qué?.cimbra: " in self.windows("example", "lab", "-o", "¿qué?.cimbra", status=2)
        assert not list(self.work.glob("*.part"))

    def console(self):
        """Accents and symbols show in a console of the old code page, and go down a pipe as Linux's bytes."""
        words = ("section", DATA / "columns/round-spiral.json", "--language", "es", "--units", "mks")
        text = self.linux(*words)
        assert not text.isascii() and self.windows(*words) == text
        shown = self.wine.in_console(self.installed / "cimbra-cli.exe", *words)
        assert {letter for letter in text if not letter.isspace()} <= set(shown), shown
        assert "añoφ.json:" in self.wine.in_console(self.installed / "cimbra-cli.exe", "section", "año φ.json")

    def moving(self):
        """A project goes from Linux to Windows and back without a changed byte, even with Windows's line ends."""
        for source in [*sorted((DATA / "projects").glob("*.cimbra")), self.project]:
            (self.work / "crlf.cimbra").write_bytes(source.read_bytes().replace(b"\n", b"\r\n"))
            self.linux("convert", source, "linux.cimbra")
            self.windows("convert", "crlf.cimbra", "ida.json")
            self.windows("convert", "ida.json", "ida.cimbra")
            self.linux("convert", "ida.cimbra", "vuelta.cimbra")
            versions = {(self.work / f"{name}.cimbra").read_bytes() for name in ("linux", "ida", "vuelta")}
            assert len(versions) == 1, source

    def open_window(self):
        self.wine.double_click(self.project)
        window_titled(PROJECT_WINDOW)
        time.sleep(5)

    def press(self, keys):
        window_titled(PROJECT_WINDOW)
        time.sleep(1)
        xdotool("key", keys)

    def window(self):
        """A double click opens the window, which holds off the installer, shows its manual and exports the report."""
        self.open_window()
        photograph(RESULTS / "window.png")
        self.wine.run(self.setup, "/S", status=2)

        self.press("F1")
        window_titled("Manual")
        time.sleep(2)
        photograph(RESULTS / "window-manual.png")
        xdotool("key", "Escape")

        self.press("ctrl+e")
        dialog = window_titled("^Report")
        time.sleep(8)
        photograph(RESULTS / "window-report.png")
        click_from_corner(dialog, 143, 24)  # Export PDF
        answer_file_dialog("Export the report", "memoria de la pila.pdf")
        pdf = self.work / "memoria de la pila.pdf"
        wait_for("the report", pdf.exists)
        shutil.copy(pdf, RESULTS / "window.pdf")
        self.linux("report", self.project, "-o", "linux.pdf")
        assert letters_of(pdf) == letters_of(self.work / "linux.pdf")
        self.close_window()

    def saving(self):
        """The window leaves whole a file that another program has open, saves once it is closed, and saves a copy."""
        self.open_window()
        before = self.project.read_bytes(), self.project.stat().st_ino
        with self.wine.start("cmd", "/c", "set", "/p", "answer=", "2>>", self.project, stdin=subprocess.PIPE):
            time.sleep(2)
            self.press("ctrl+s")
            window_titled("The project was not saved")
            time.sleep(1)
            photograph(RESULTS / "window-file-held-open.png")
            xdotool("key", "Return")
        assert (self.project.read_bytes(), self.project.stat().st_ino) == before
        self.press("ctrl+s")
        wait_for("the saved project", lambda: self.project.stat().st_ino != before[1])
        assert self.project.read_bytes() == before[0]

        copy = self.work / "copia de la pila.cimbra"
        self.press("ctrl+shift+s")
        answer_file_dialog("^Save", copy.stem)
        wait_for("the list of recent files",
                 lambda: copy.name in self.wine.run("reg", "query", r"HKCU\Software\Cimbra", "/s"))
        assert copy.read_bytes() == before[0]
        self.close_window()

    def close_window(self):
        self.wine.run("taskkill", "/im", "cimbra.exe")  # asks, as the window's cross does
        wait_for("the window to close", lambda: "cimbra.exe" not in self.wine.run("tasklist"))

    def pages(self):
        """Every page draws itself, in English, in Spanish and in the dark."""
        self.wine.run(self.borrowed("cimbra-screenshots.exe"), "--output", RESULTS / "pages")
        return f"{len(list((RESULTS / 'pages').glob('*.png')))} pictures"

    def uninstall(self):
        """The uninstaller removes all that was installed, and nothing else."""
        for name in ("engine-tests.exe", "cimbra-screenshots.exe", "Qt6Test.dll"):
            (self.installed / name).unlink(missing_ok=True)
        own = Path(shutil.copy(self.project, self.installed / "examples"))
        self.wine.run(self.installed / "uninstall.exe", "/S")
        wait_for("the uninstaller", lambda: not self.wine.registry(ENTRY))
        assert set(self.installed.rglob("*")) == {own, own.parent}, list(self.installed.rglob("*"))
        assert not self.shortcut.exists() and not self.wine.registry(TYPE)
        assert not self.wine.registry(r"HKCU\Software\Classes\.cimbra")

    def wizard(self):
        """On a Windows in Spanish, the installer's pages and the program that its last one opens are in Spanish."""
        self.wine.run("reg", "delete", ENTRY, "/f", status=None)
        with self.wine.speaking("es_MX"):
            setup = self.wine.start(self.setup)
            for page in ("licence", "folder", "end"):
                window_titled("Instalaci.*n de Cimbra")
                if page == "end":
                    wait_for("the installation", lambda: "NoRepair" in self.wine.registry(ENTRY))
                time.sleep(2)
                photograph(RESULTS / f"installer-{page}.png")
                xdotool("key", "Return")
            assert setup.wait(60) == 0
        window_titled("Pila circular con zuncho.*Cimbra")
        time.sleep(3)
        photograph(RESULTS / "window-first.png")
        self.close_window()
        assert "Proyecto de Cimbra" in self.wine.registry(TYPE)

    def portable(self):
        """With nothing installed, the ZIP does the main job and opens the window from any folder."""
        zipfile.ZipFile(self.archive).extractall(self.work)
        folder, pdf = self.work / "Cimbra", self.work / "memoria de cálculo.pdf"
        said = self.wine.run(folder / "cimbra-cli.exe", "report", self.project, "-o", pdf, "--language", "es")
        assert "Cumple" in said
        assert "Momento-curvatura" in printed("pdftotext", pdf, "-")
        self.wine.start(folder / "cimbra.exe", self.project)
        window_titled(PROJECT_WINDOW)
        self.close_window()


STEPS = ["install", "libraries", "refusals", "tests", "numbers", "lanes", "fibres", "reports", "paths", "console",
         "moving", "window", "saving", "pages", "uninstall", "portable", "wizard"]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--linux-cli", type=Path, required=True)
    parser.add_argument("steps", nargs="*", metavar="STEP", help=f"only these, after installing: {', '.join(STEPS)}")
    options = parser.parse_args()
    if unknown := set(options.steps) - set(STEPS):
        parser.error(f"there is no step {unknown.pop()}")
    if not options.steps:
        shutil.rmtree(RESULTS, ignore_errors=True)
    (RESULTS / "tests").mkdir(parents=True, exist_ok=True)
    failures = 0
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))  # so that Wine is stopped too
    with Wine(BUILD / "wine") as wine:
        trial = Trial(wine, options.linux_cli.resolve())
        for name in STEPS:
            if options.steps and name not in ["install", *options.steps]:
                continue
            step, began = getattr(trial, name), time.monotonic()
            try:
                note = step()
                print(f"passed  {name}, in {time.monotonic() - began:.0f} s: {step.__doc__}"
                      + (f" ({note})" if note else ""), flush=True)
            except (AssertionError, LookupError, OSError, ValueError, subprocess.SubprocessError) as fault:
                failures += 1
                photograph(RESULTS / f"failed-{name}.png")
                wine.run("taskkill", "/f", "/im", "cimbra.exe", status=None)
                print(f"FAILED  {name}: {step.__doc__}\n{traceback.format_exception(fault)[-2]}{fault}", flush=True)
    print(f"The pictures and the reports are in {RESULTS}")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
