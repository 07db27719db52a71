"""A build is reproducible, leaves only whole files when cut short, and fails in plain words."""

import filecmp
import os
import signal
import subprocess
import time

import pytest

OUTPUTS = [
    "chromium/lv-LV-3-0.bdic",
    "firefox/lv-LV.xpi",
    "hunspell/lv_LV.aff",
    "hunspell/lv_LV.dic",
    "libreoffice/lv_LV.oxt",
    "wordlists/README.txt",
    "wordlists/forms.txt.gz",
    "wordlists/lemmas.txt",
]
OLD = b"from an earlier build\n"


def files_in(folder):
    """List the files under a folder, which a running build may be changing."""
    return sorted(
        os.path.relpath(f"{parent}/{name}", folder) for parent, _, names in os.walk(folder) for name in names
    )


def test_a_build_writes_its_files_and_nothing_else(built):
    assert files_in(built) == OUTPUTS


def test_built_files_are_as_readable_as_any_other(built, tmp_path):
    (tmp_path / "plain").touch()
    assert {(built / name).stat().st_mode for name in OUTPUTS} == {(tmp_path / "plain").stat().st_mode}


def test_a_second_build_is_equal_byte_for_byte(lvspell, built, tmp_path):
    elsewhere = {"PYTHONHASHSEED": 2, "LVSPELL_CACHE_DIR": tmp_path / "cache", "LC_ALL": "C", "TZ": "XXX-9"}
    targets = ["chromium", "firefox", "libreoffice", "wordlists", "hunspell"]
    result = lvspell("build", *targets, "--out", tmp_path / "out", env=elsewhere)
    assert result.returncode == 0, result.stderr
    assert filecmp.cmpfiles(built, tmp_path / "out", OUTPUTS, shallow=False) == (OUTPUTS, [], [])


def is_writing(out):
    """Tell whether any file under `out` holds new bytes yet."""
    try:
        return any((out / name).stat().st_size not in (0, len(OLD)) for name in files_in(out))
    except FileNotFoundError:  # renamed since the listing
        return True


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGKILL], ids=["interrupted", "killed"])
def test_a_build_cut_short_leaves_only_whole_files(executable, built, tmp_path, stop):
    names = [name for name in OUTPUTS if name.startswith("wordlists/")]
    out, log = tmp_path / "out", tmp_path / "log"
    (out / "wordlists").mkdir(parents=True)
    for name in names:
        (out / name).write_bytes(OLD)

    with (
        log.open("wb") as stderr,
        subprocess.Popen(
            [executable, "build", "wordlists", "--out", out],
            stderr=stderr,
            process_group=0,
            # A test run started in the background ignores SIGINT, and would hand that down.
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # noqa: PLW1509
        ) as build,
    ):
        while build.poll() is None and not is_writing(out):
            time.sleep(0.005)
        assert build.poll() is None, log.read_text("utf-8")
        os.killpg(build.pid, stop)  # as a terminal does: to the build and any workers of its own

    assert build.returncode != 0
    assert "Traceback" not in log.read_text("utf-8")
    assert [
        name for name in names if (out / name).read_bytes() not in (OLD, (built / name).read_bytes())
    ] == []
    if stop == signal.SIGINT:
        assert files_in(out) == names


@pytest.mark.parametrize("arguments", [["hunspel"], ["hunspell", "aspell"]])
def test_an_unknown_target_is_refused_before_anything_is_built(lvspell, tmp_path, arguments):
    result = lvspell("build", *arguments, "--out", tmp_path)
    assert result.returncode == 2
    assert arguments[-1] in result.stderr
    assert "wordlists" in result.stderr
    assert "Traceback" not in result.stderr
    assert files_in(tmp_path) == []


# A file in the way stops root too, which missing permissions would not.
@pytest.mark.parametrize(("obstacle", "out"), [("out", "out"), ("file", "file/out")])
def test_an_unwritable_folder_is_named_in_the_error(lvspell, tmp_path, obstacle, out):
    (tmp_path / obstacle).write_bytes(OLD)
    result = lvspell("build", "hunspell", "--out", tmp_path / out)
    assert result.returncode == 2
    assert str(tmp_path / obstacle) in result.stderr
    assert "Traceback" not in result.stderr
    assert (tmp_path / obstacle).read_bytes() == OLD
