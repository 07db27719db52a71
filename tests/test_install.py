"""Installed from a wheel or a git URL, far from the checkout, the commands work as they do within it.

pip fetches the build backend and the dependencies, so these tests need the package index or its cache.
"""

import filecmp
import gzip
import json
import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path
from typing import NamedTuple

import pytest

CHECKOUT = Path(__file__).resolve().parent.parent


class Installed(NamedTuple):
    origin: str
    command: Path
    env: dict[str, str]


def run(*command, cwd, env):
    result = subprocess.run(command, cwd=cwd, env=env, capture_output=True, encoding="utf-8", check=False)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


@pytest.fixture(scope="module", params=["wheel", "git"])
def installed(request, tmp_path_factory, developer_environment):
    """Install a copy of the working tree into a new environment, and delete the copy."""
    folder = tmp_path_factory.mktemp(request.param)
    source, environment = folder / "source", folder / "environment"
    shutil.copytree(CHECKOUT, source, ignore=shutil.ignore_patterns(".git", ".venv", ".*cache", "out"))
    venv.create(environment, symlinks=True)

    def outside(variables):
        # In a git hook, GIT_DIR and its kin would turn these commands on the real repository.
        return {
            name: value for name, value in variables.items() if not name.startswith(("GIT_", "PYTHONPATH"))
        }

    def pip(*arguments):
        run(sys.executable, "-m", "pip", *arguments, cwd=folder, env=outside(developer_environment))

    def git(*arguments):
        identity = ["-c", "user.name=Test", "-c", "user.email=test@example.org"]
        run("git", *identity, *arguments, cwd=source, env=outside(os.environ))

    if request.param == "wheel":
        pip("wheel", "--no-deps", "--wheel-dir", folder, source)
        (requirement,) = folder.glob("lvspell-*-py3-none-any.whl")
    else:
        if not shutil.which("git"):
            pytest.skip("git is not installed")
        git("init")
        git("add", ".")
        git("commit", "--message", "Working tree")
        requirement = f"git+{source.as_uri()}"
    pip("--python", environment / "bin" / "python", "install", "--no-compile", requirement)
    shutil.rmtree(source)

    variables = outside(os.environ) | {"XDG_CACHE_HOME": str(folder / "cache")}
    del variables["LVSPELL_CACHE_DIR"]
    return Installed(request.param, environment / "bin" / "lvspell", variables)


def test_inflect_works(installed, tmp_path):
    printed = run(installed.command, "inflect", "lācis", "--format", "json", cwd=tmp_path, env=installed.env)
    assert {"lācis", "lāča", "lāčiem"} <= {form["form"] for form in json.loads(printed)["forms"]}


def test_wordlist_works(installed, built, tmp_path):
    with gzip.open(built / "wordlists" / "forms.txt.gz") as file:
        beginning = file.read(100_000)
    command = [installed.command, "wordlist"]
    with subprocess.Popen(command, cwd=tmp_path, env=installed.env, stdout=subprocess.PIPE) as process:
        assert process.stdout.read(len(beginning)) == beginning


def test_build_writes_the_same_files_under_the_current_folder(installed, built, tmp_path):
    # pip makes a wheel of a git URL too, so the slow target is built only once.
    targets = ["hunspell", "wordlists"] if installed.origin == "wheel" else ["hunspell"]
    run(installed.command, "build", *targets, cwd=tmp_path, env=installed.env)
    names = [path.relative_to(built) for target in targets for path in (built / target).iterdir()]
    assert filecmp.cmpfiles(built, tmp_path / "out", names, shallow=False) == (names, [], [])
