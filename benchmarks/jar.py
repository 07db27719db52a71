"""Run the reference jar, IMCS's Latvian morphology library, as an oracle and a speed peer.

Maven fetches the jar and its dependencies as `java/pom.xml` names them, and `java/Generate.java` drives it,
so a JDK and `mvn` must be on the PATH. Start from `generated_forms`. Run as a module, it prints the forms.
"""

import hashlib
import os
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Literal

import click

from importers.jar import SHA256

JAVA_SOURCES = Path(__file__).parent / "java"
JAR_NAME = "morphology-2.5.10.jar"

jar_option = click.option(
    "--jar",
    type=click.Path(exists=True, dir_okay=False, path_type=Path),
    help=f"A copy of {JAR_NAME} to use in place of Maven's.",
)


class JarError(click.ClickException):
    """The jar could not be fetched, verified or run."""

    exit_code = 2


def generated_forms(jar: Path | None = None) -> Iterator[tuple[str, str, list[str]]]:
    """Yield the paradigm name, the lemma and the distinct forms of each of the jar's lexemes."""
    with (
        generator_command("list", jar) as command,
        tempfile.TemporaryFile() as log,
        subprocess.Popen(command, stdout=subprocess.PIPE, stderr=log, encoding="utf-8") as process,
    ):
        assert process.stdout is not None
        try:
            for line in process.stdout:
                paradigm, lemma, *forms = line.removesuffix("\n").split("\t")
                yield paradigm, lemma, forms
            if process.wait():
                log.seek(0)
                raise JarError(f"the jar failed:\n{log.read()[-2000:].decode(errors='replace')}")
        finally:
            process.kill()  # Java ignores a closed pipe, and would run to the end for nobody.


@contextmanager
def generator_command(
    mode: Literal["list", "count", "analyze"], jar: Path | None = None
) -> Iterator[list[str]]:
    """Compile Generate.java and give the command that runs it, valid until the block ends."""
    libraries = os.pathsep.join(map(str, classpath(jar)))
    with tempfile.TemporaryDirectory() as classes:
        _run("javac", "-cp", libraries, "-d", classes, str(JAVA_SOURCES / "Generate.java"))
        yield [_program("java"), "-cp", classes + os.pathsep + libraries, "Generate", mode]


def classpath(jar: Path | None = None) -> list[Path]:
    """Return the verified jar followed by its dependencies, fetching what Maven does not hold yet."""
    with tempfile.TemporaryDirectory() as folder:
        listing = Path(folder) / "classpath"
        pom = str(JAVA_SOURCES / "pom.xml")
        _run("mvn", "-B", "-q", "-f", pom, "dependency:build-classpath", f"-Dmdep.outputFile={listing}")
        libraries = [Path(entry) for entry in listing.read_text().strip().split(os.pathsep)]
    jar = jar or next(path for path in libraries if path.name == JAR_NAME)
    digest = hashlib.sha256(jar.read_bytes()).hexdigest()
    if digest != SHA256:
        raise JarError(f"{jar} is not {JAR_NAME}: its SHA-256 is {digest}, not {SHA256}")
    return [jar, *(path for path in libraries if path.name != JAR_NAME)]


def _program(name: str) -> str:
    path = shutil.which(name)
    if path is None:
        raise JarError(f"{name} is not on the PATH: running the jar takes a JDK and Maven")
    return path


def _run(name: str, *args: str) -> None:
    result = subprocess.run([_program(name), *args], capture_output=True, errors="replace", check=False)
    if result.returncode:
        raise JarError(f"{name} failed:\n{result.stdout}{result.stderr}")


@click.command()
@jar_option
def main(jar: Path | None) -> None:
    """Print a line for each of the jar's lexemes: paradigm, lemma and forms, separated by tabs."""
    for paradigm, lemma, forms in generated_forms(jar):
        click.echo("\t".join([paradigm, lemma, *forms]))


if __name__ == "__main__":
    main()
