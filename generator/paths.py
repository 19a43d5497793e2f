"""Where things lie in a clone of the project."""

from pathlib import Path

PROJECT = Path(__file__).resolve().parent.parent
SPEC = PROJECT / "spec"
GENERATED = PROJECT / "generated"
BUNDLES = GENERATED / "binancekit_api" / "specs"
CACHE = PROJECT / ".generator_cache"
TEMPLATES = PROJECT / "generator" / "templates"
