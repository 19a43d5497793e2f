"""Stock code generators and compilers, each working in a folder of its own."""

import json
import os
import shutil
import sys
from pathlib import Path

import pytest

from generator.paths import BUNDLES
from generator.portable import portable_file
from tests.support import NODE, ROOT, run

EXAMPLES = ROOT / "examples"
PROGRAMS = Path(__file__).with_name("programs")
NODE_BIN = NODE / "node_modules" / ".bin"
_QUICK_START = "-XX:TieredStopAtLevel=1"
_DEBIAN_JARS = [
    Path("/usr/share/java", f"{name}.jar")
    for name in (
        *("jackson-core", "jackson-databind", "jackson-annotations"),
        *("jsr305", "geronimo-annotation-1.3-spec"),
    )
]
_ONLY_THE_CLIENT = dict.fromkeys(("apiDocs", "modelDocs", "apiTests", "modelTests"), "false")


def write_portable(product, kind, folder):
    target = folder / f"{product}.json"
    target.write_bytes(portable_file((BUNDLES / product / f"{kind}.json").read_bytes()))
    return target


def generator_jar():
    jars = list(ROOT.glob(".envs/openapi-generator/lib/*/*/openapi_generator_cli/*.jar"))
    if not (jars and shutil.which("java")):
        pytest.skip("needs Java, and the environment that `make test-slow` installs")
    return jars[0]


class Toolchain:
    options = {}  # noqa: RUF012

    def __init__(self, folder):
        self.folder = folder

    def generate(self, products):
        jobs = []
        for product in products:
            job = self.options | {
                "generatorName": self.generator,
                "inputSpec": str(write_portable(product, "openapi", self.folder)),
                "outputDir": str(self.folder / product),
                "globalProperties": _ONLY_THE_CLIENT,
            }
            jobs.append(self.folder / f"{product}.job.json")
            jobs[-1].write_text(json.dumps(job))
        run(
            "java",
            _QUICK_START,
            "-jar",
            generator_jar(),
            "batch",
            "--fail-fast",
            *jobs,
            timeout=900,
        )

    def copy(self, *files):
        for file in files:
            shutil.copy(file, self.folder)


class Go(Toolchain):
    generator = "go"

    def __init__(self, folder):
        if not shutil.which("go"):
            pytest.skip("needs Go")
        super().__init__(folder)
        (folder / "go.mod").write_text("module example\n\ngo 1.19\n")

    def go(self, *arguments, **variables):
        return run("go", *arguments, cwd=self.folder, timeout=900, GOPROXY="off", **variables)

    def compile(self, products):
        for product in products:  # so that they are packages of one module
            (self.folder / product / "go.mod").unlink()
        self.go("build", *(f"./{product}" for product in products))

    def example(self, **variables):
        self.copy(*(EXAMPLES / "go").iterdir())
        return self.go("run", "buy.go", "signing.go", **variables)

    def tour(self, **variables):
        self.copy(PROGRAMS / "tour.go", EXAMPLES / "go" / "signing.go")
        return json.loads(self.go("run", "tour.go", "signing.go", **variables))

    def decode(self, lines):
        self.copy(PROGRAMS / "decode.go")
        names = {line.partition(" ")[0] for line in lines.read_text().splitlines()}
        entries = ", ".join(f'"{name}": &events.{name}{{}}' for name in names)
        function = f"func emptyModels() map[string]any {{ return map[string]any{{{entries}}} }}"
        (self.folder / "models.go").write_text(f'package main\nimport "example/events"\n{function}')
        return self.go("run", "decode.go", "models.go", lines)


class Java(Toolchain):
    generator = "java"
    options = {"library": "native", "additionalProperties": {"openApiNullable": False}}  # noqa: RUF012

    def __init__(self, folder):
        if not (shutil.which("javac") and all(jar.exists() for jar in _DEBIAN_JARS)):
            pytest.skip("needs javac, and the Debian jars that .ci/run installs")
        super().__init__(folder)

    def _class_path(self, product):
        # Debian has no jackson-datatype-jsr310, and the generator's own jar holds it.
        places = [self.folder / product / "classes", *_DEBIAN_JARS, generator_jar()]
        return os.pathsep.join(map(str, places))

    def _javac(self, product, *sources):
        options = [f"-J{_QUICK_START}", "-proc:none", "-nowarn", "-encoding", "UTF-8"]
        places = ["-cp", self._class_path(product), "-d", self.folder / product / "classes"]
        run("javac", *options, *places, *sources)

    def _run(self, product, program, variables):
        if not (self.folder / product / "classes" / f"{program.stem}.class").exists():
            self._javac(product, program, EXAMPLES / "java" / "Signer.java")
        return run(
            "java", _QUICK_START, "-cp", self._class_path(product), program.stem, **variables
        )

    def compile(self, products):
        for product in products:
            self._javac(product, *(self.folder / product / "src" / "main").rglob("*.java"))

    def example(self, **variables):
        return self._run("spot", EXAMPLES / "java" / "Buy.java", variables)

    def tour(self, **variables):
        spot = self._run("spot", PROGRAMS / "SpotTour.java", variables)
        futures = self._run("usdm", PROGRAMS / "FuturesTour.java", variables)
        return json.loads(spot) | json.loads(futures)


class TypeScript(Toolchain):
    generator = "typescript-fetch"

    def __init__(self, folder):
        super().__init__(folder)
        link_node_modules(folder)

    def _tsc(self, *files, strict=True):
        options = [
            "--module",
            "commonjs",
            "--target",
            "es2022",
            "--types",
            "node",
            "--skipLibCheck",
        ]
        tsc = NODE_BIN / "tsc"
        run(tsc, *options, "--strict", str(strict).lower(), *files, cwd=self.folder, timeout=900)

    def compile(self, products):
        self.copy(*(EXAMPLES / "typescript" / name for name in ("buy.ts", "signing.ts")))
        self.copy(PROGRAMS / "tour.ts")
        programs = ["buy.ts", "tour.ts"] if {"spot", "usdm"} <= {*products} else []
        self._tsc(*programs, *(f"{product}/index.ts" for product in products))

    def example(self, **variables):
        return run("node", "buy.js", cwd=self.folder, **variables)

    def tour(self, **variables):
        return json.loads(run("node", "tour.js", cwd=self.folder, **variables))

    def decode(self, lines):
        self.copy(PROGRAMS / "decode.ts")
        self._tsc("decode.ts", *self.folder.glob("events/*.ts"), strict=False)
        return run("node", "decode.js", lines, cwd=self.folder)


class OpenapiTypescript(Toolchain):
    """It takes the exact form."""

    def __init__(self, folder):
        super().__init__(folder)
        link_node_modules(folder)
        (folder / "package.json").write_text('{"type": "module"}')

    def generate(self, products):
        apis = {
            product: {
                "root": str(BUNDLES / product / "openapi.json"),
                "x-openapi-ts": {"output": f"{product}.d.ts"},
            }
            for product in products
        }
        (self.folder / "redocly.yaml").write_text(json.dumps({"apis": apis}))
        run(NODE_BIN / "openapi-typescript", cwd=self.folder, timeout=900)

    def compile(self, products):
        self.copy(*(EXAMPLES / "typescript" / name for name in ("order.ts", "signed-fetch.ts")))
        self.copy(PROGRAMS / "exact-tour.ts")
        programs = ["order.ts", "exact-tour.ts"] if {"spot", "usdm"} <= {*products} else []
        options = ["--strict", "--module", "nodenext", "--target", "es2022", "--types", "node"]
        types = [f"{product}.d.ts" for product in products]
        run(NODE_BIN / "tsc", *options, *programs, *types, cwd=self.folder, timeout=900)

    def example(self, **variables):
        return run("node", "order.js", cwd=self.folder, **variables)

    def tour(self, **variables):
        return json.loads(run("node", "exact-tour.js", cwd=self.folder, **variables))


class OpenapiPythonClient(Toolchain):
    def generate(self, products):
        documents = [write_portable(product, "openapi", self.folder) for product in products]
        run(sys.executable, PROGRAMS / "generate.py", *documents, cwd=self.folder, timeout=900)

    def compile(self, products):
        self.copy(PROGRAMS / "tour.py", *(EXAMPLES / "openapi-python-client").glob("*.py"))

    def example(self, name="buy.py", **variables):
        return run(sys.executable, name, cwd=self.folder, **variables)

    def tour(self, **variables):
        return json.loads(run(sys.executable, "tour.py", cwd=self.folder, **variables))


def link_node_modules(folder):
    if not (NODE / "node_modules").is_dir():
        pytest.skip("the Node packages are absent; `make test-slow` installs them if npm is there")
    if not (folder / "node_modules").exists():
        (folder / "node_modules").symlink_to(NODE / "node_modules")
