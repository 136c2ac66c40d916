"""A fresh Windows under Wine, for check.py: its user, its registry, its console and its windows."""
import os
import pty
import re
import shutil
import struct
import subprocess
import time
from contextlib import contextmanager
from pathlib import Path

# Spaces, accents, and a letter that the western code page lacks.
USER = "José Muñoz Łuna"


def wait_for(what, condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        if time.monotonic() > deadline:
            raise AssertionError(f"Waited in vain for {what}")
        time.sleep(0.25)
    return found


class Wine:
    def __init__(self, prefix):
        shutil.rmtree(prefix, ignore_errors=True)
        prefix.mkdir(parents=True)
        self.prefix = prefix
        self.home = prefix / "drive_c/users" / USER
        # Linux's other fonts are hidden, so a report has only those that the programs bring.
        (prefix / "fonts.conf").write_text(
            f"<fontconfig><dir>/usr/share/wine/fonts</dir><dir>{prefix}/fonts</dir><cachedir>{prefix}/cache</cachedir>"
            "</fontconfig>")
        (prefix / "fonts").mkdir()
        for style in ("Regular", "Bold", "Italic", "BoldItalic"):
            shutil.copy(f"/usr/share/fonts/truetype/open-sans/OpenSans-{style}.ttf", prefix / "fonts")
        (prefix / "home").mkdir()
        self.environment = {
            **{name: value for name, value in os.environ.items() if not name.startswith(("QT_", "XDG_", "WINE"))},
            "WINEPREFIX": str(prefix), "HOME": str(prefix / "home"), "USER": USER, "LC_ALL": "C.UTF-8",
            "FONTCONFIG_FILE": str(prefix / "fonts.conf"), "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe,winedbg.exe=",
        }
        self.environment.pop("CIMBRA_OPENSEES", None)

    def __enter__(self):
        quiet = {"env": self.environment, "stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL, "check": True}
        self.window_manager = subprocess.Popen("openbox", env=self.environment, stdout=subprocess.DEVNULL,
                                               stderr=subprocess.DEVNULL)
        subprocess.run(["wineserver", "--persistent"], **quiet)
        subprocess.run(["wine", "wineboot", "--init"], **quiet)
        # Open Sans stands for Windows's Segoe UI, at its 9 points. Wine's own Tahoma loses strokes at this size.
        font = struct.pack("<5i8B64s", -12, 0, 0, 0, 400, 0, 0, 0, 1, 0, 0, 0, 0, "Open Sans".encode("utf-16-le"))
        for use in ("Message", "Menu", "Status", "Icon"):
            subprocess.run(["wine", "reg", "add", r"HKCU\Control Panel\Desktop\WindowMetrics", "/v", f"{use}Font",
                            "/t", "REG_BINARY", "/d", font.hex(), "/f"], **quiet)
        # With no program open, Wine would start and stop its desktop and its services for each one.
        self.idler = self.start("cmd", stdin=subprocess.PIPE)
        self.start("explorer", "/desktop")
        subprocess.run(["wine", "winecfg", "/v", "win10"], **quiet)
        return self

    def __exit__(self, *_):
        subprocess.run(["wineserver", "--kill"], env=self.environment, check=False)
        self.window_manager.terminate()

    @contextmanager
    def speaking(self, locale):
        """Programs started meanwhile find Windows in this language."""
        usual = self.environment
        subprocess.run(["localedef", "-i", locale, "-f", "UTF-8", self.prefix / f"{locale}.UTF-8"], check=True)
        self.environment = {**usual, "LOCPATH": str(self.prefix), "LC_ALL": f"{locale}.UTF-8"}
        try:
            yield
        finally:
            self.environment = usual

    def name(self, path):
        """What Windows calls a file."""
        path, drive = Path(path), self.prefix / "drive_c"
        name = f"C:/{path.relative_to(drive)}" if path.is_relative_to(drive) else f"Z:{path}"
        return name.replace("/", "\\")

    def command(self, words):
        return ["wine", *(self.name(word) if isinstance(word, Path) else word for word in words)]

    def start(self, *words, stdin=subprocess.DEVNULL):
        return subprocess.Popen(self.command(words), env=self.environment, stdin=stdin, stdout=subprocess.DEVNULL,
                                stderr=subprocess.DEVNULL)

    def run(self, *words, status=0, cwd=None):
        """What the program printed, errors last. A `status` of None allows any, and gives the whole result."""
        ran = subprocess.run(self.command(words), env=self.environment, cwd=cwd, stdin=subprocess.DEVNULL,
                             capture_output=True, timeout=900, check=False)
        ran.stdout, ran.stderr = (stream.decode(errors="replace") for stream in (ran.stdout, ran.stderr))
        if status is None:
            return ran
        assert ran.returncode == status, f"{words} ended with {ran.returncode}: {ran.stdout[-500:]}{ran.stderr}"
        return ran.stdout + (ran.stderr if status else "")

    def in_console(self, *words):
        """What a Windows console shows, without its spaces: Wine draws some of them by moving the cursor."""
        shown = b""
        child, terminal = pty.fork()
        if child == 0:
            os.execvpe("wine", self.command(words), self.environment)
        try:
            while part := os.read(terminal, 4096):
                shown += part
        except OSError:
            pass  # the terminal has closed
        os.close(terminal)
        os.waitpid(child, 0)
        return re.sub(r"\x1b(\[[0-9;?]*[A-Za-z]|\][^\a]*\a)|\s", "", shown.decode(errors="replace"))

    def double_click(self, file):
        """Windows reads the user's file types as well as the machine's. Wine does not, so they are copied there."""
        self.run("reg", "copy", r"HKCU\Software\Classes", r"HKLM\Software\Classes", "/s", "/f")
        self.start("start", file)

    def registry(self, key):
        """The key with all under it, as text; empty if there is none."""
        file = self.prefix / "drive_c/key.reg"
        file.unlink(missing_ok=True)
        self.run("reg", "export", key, file, status=None)
        return file.read_text(encoding="utf-16").replace("\\\\", "\\").replace('\\"', '"') if file.exists() else ""


def xdotool(*words):
    return subprocess.run(["xdotool", *map(str, words)], capture_output=True, encoding="utf-8", check=False,
                          timeout=60, env={**os.environ, "LC_ALL": "C.UTF-8"}).stdout.strip()


def window_titled(pattern):
    """Waits for the window, and gives it the keyboard."""
    window = wait_for(f"a window titled {pattern}", lambda: xdotool("search", "--onlyvisible", "--name", pattern))
    xdotool("windowactivate", "--sync", window.split()[0])
    return window.split()[0]


def click_from_corner(window, left, up):
    """Clicks so many pixels from the window's bottom right corner."""
    size = dict(line.split("=") for line in xdotool("getwindowgeometry", "--shell", window).split())
    xdotool("mousemove", "--window", window, int(size["WIDTH"]) - left, int(size["HEIGHT"]) - up, "click", 1)


def answer_file_dialog(title, name):
    """The name has only letters that the X server's keyboard has."""
    window_titled(title)
    time.sleep(1)
    xdotool("key", "Home", "shift+End")
    xdotool("type", "--delay", 60, name)
    xdotool("key", "Return")


def photograph(path):
    subprocess.run(["import", "-window", "root", path], check=True)
