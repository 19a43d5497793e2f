import subprocess
import sys

import pytest

from tests.support import ROOT


@pytest.mark.slow
@pytest.mark.timeout(300)
def test_the_public_api_has_the_promised_types():
    command = [sys.executable, "-m", "mypy", "--explicit-package-bases", "tests/typing_api.py"]
    result = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout
