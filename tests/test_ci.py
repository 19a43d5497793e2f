"""The scripts on which CI's verdict rests."""

import os
import shutil
import subprocess
import sys
import time

import pytest

from tests.support import ROOT, run

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="CI's scripts are for Linux")


@pytest.mark.parametrize(
    ("command", "named"),
    [
        ("echo new > overlay.py", "overlay.py"),
        ("echo new > added.py", "added.py"),
        ("rm overlay.py", "overlay.py"),
        ("echo old > overlay.py; echo new > ignored", None),
    ],
)
def test_any_stale_generated_file_fails_the_run(tmp_path, command, named):
    (tmp_path / "overlay.py").write_text("old\n")
    (tmp_path / ".gitignore").write_text("ignored\n")
    plain = {name: value for name, value in os.environ.items() if not name.startswith("GIT_")}
    subprocess.run(["git", "init", "-q"], cwd=tmp_path, env=plain, check=True)
    check = [ROOT / ".ci" / "check-unchanged", "sh", "-c", command]
    result = subprocess.run(check, cwd=tmp_path, env=plain, capture_output=True, text=True)
    assert result.returncode == (1 if named else 0)
    assert (named or "") in result.stdout


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("faketime"), reason="faketime is not installed")
def test_a_moved_clock_runs_on_in_a_grandchild():
    program = "import time; time.sleep(1); print(time.time())"
    began = time.monotonic()
    at = ROOT / "tests" / "moved_clock" / "at"
    shown = run(at, "@2000000000", "sh", "-c", '"$0" -c "$1"', sys.executable, program)
    assert 1 <= float(shown) - 2_000_000_000 < time.monotonic() - began + 2
