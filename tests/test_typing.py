import subprocess
import sys

import pytest

from tests.support import NODE, ROOT


@pytest.mark.slow
@pytest.mark.timeout(300)
def test_the_public_api_has_the_promised_types():
    command = [sys.executable, "-m", "mypy", "--explicit-package-bases", "tests/typing_api.py"]
    result = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout


@pytest.mark.slow
@pytest.mark.timeout(300)
def test_pyright_sees_the_same_types(tmp_path):
    pyright = NODE / "node_modules" / ".bin" / "pyright"
    if not pyright.exists():
        pytest.skip("pyright is not installed: `make test-slow` installs it with npm")
    # A line that must be refused carries an ignore comment, so an unused one is an error.
    (tmp_path / "pyrightconfig.json").write_text('{"reportUnnecessaryTypeIgnoreComment": true}')
    (tmp_path / "api.py").write_text((ROOT / "tests" / "typing_api.py").read_text())
    command = [pyright, "--pythonpath", sys.executable, "--warnings"]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout
