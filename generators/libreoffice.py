"""The LibreOffice extension: the Hunspell files, and the XML that registers them."""

from pathlib import Path

from generators.archive import common_members, language_tag, release, write_zip
from generators.job import Job


def build(job: Job) -> list[Path]:
    """Write `libreoffice/`."""
    base, extension = job.language.facts["locale"], job.language.table("extensions")
    identifier = extension["libreoffice-id"]
    members = common_members(job, base) | {
        "META-INF/manifest.xml": job.render("libreoffice/manifest.xml"),
        "description.xml": job.render(
            "libreoffice/description.xml",
            identifier=identifier,
            release=release(job),
            names=extension["name"],
        ),
        "dictionaries.xcu": job.render(
            "libreoffice/dictionaries.xcu", identifier=identifier, base=base, tag=language_tag(job)
        ),
    }
    path = job.out / "libreoffice" / f"{base}.oxt"
    write_zip(path, members)
    return [path]
