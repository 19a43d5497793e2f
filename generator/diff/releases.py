"""The documents of today, of the last release, and of any commit."""

import io
import json
import lzma
import subprocess
import tarfile
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from generator.diff.changes import Documents
from generator.paths import BUNDLES, PROJECT, SPEC
from generator.source import SpecError

# A copy, so that the check needs no history: CI's clone is shallow, and an archive has none.
LAST_RELEASE = SPEC / "last-release.json.xz"
BREAKS = SPEC / "breaks.yaml"


class Release(NamedTuple):
    name: str
    documents: Documents


def read_folder(bundles: Path) -> Documents:
    documents: Documents = {}
    for path in sorted(bundles.glob("*/*.json")):
        documents.setdefault(path.parent.name, {})[path.stem] = json.loads(path.read_bytes())
    return documents


def read_commit(commit: str) -> Release:
    folder = BUNDLES.relative_to(PROJECT).as_posix()
    command = ["git", "archive", "--end-of-options", commit, folder]
    done = subprocess.run(command, cwd=PROJECT, capture_output=True)
    if done.returncode:
        cause = done.stderr.decode(errors="replace").strip()
        raise SpecError([f"{commit}: {cause}. A shallow clone needs `git fetch --unshallow`."])
    documents: Documents = {}
    with tarfile.open(fileobj=io.BytesIO(done.stdout)) as archive:
        for member in archive:
            path = PurePosixPath(member.name)
            if path.suffix == ".json" and (file := archive.extractfile(member)):
                documents.setdefault(path.parent.name, {})[path.stem] = json.load(file)
    return Release(commit, documents)


def read_release(file: Path = LAST_RELEASE) -> Release:
    return Release(**json.loads(lzma.decompress(file.read_bytes())))


def write_release(release: Release, file: Path = LAST_RELEASE) -> None:
    file.write_bytes(lzma.compress(json.dumps(release._asdict(), separators=(",", ":")).encode()))
