"""A job as one file: a plain project, or `*.carichi.zip` with the project and its photos."""

import io
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from carichi.errors import InputError, SizeLimit
from carichi.i18n import Text, _
from carichi.project import file
from carichi.project.file.jpeg import MAX_PHOTO_BYTES, digest_of, plain_photo
from carichi.project.model import Project
from carichi.project.notes import Album, digests_in

if TYPE_CHECKING:
    from zipfile import ZipFile, ZipInfo

SUFFIX = ".carichi.zip"
MAX_MEGABYTES = 64
"""Packed, and unpacked."""
MAX_BYTES = MAX_MEGABYTES * 2**20
MAX_FILES = 300
"""A Mac that packs a job again adds a hidden file for each."""
SIZE_LIMIT = SizeLimit(
    MAX_BYTES, _("A job with photos cannot exceed {limit} MB, even unpacked.", limit=MAX_MEGABYTES)
)
BACKUP_LIST = "carichi-backup.json"

_ENTRY = b"PK\x01\x02"
_STORED_OR_DEFLATED = (0, 8)


@dataclass(frozen=True)
class Job:
    """The `album` lacks the photos that the file did not have, or had damaged."""

    project: Project
    album: Album = field(default_factory=dict)


def load_job(content: bytes) -> Job:
    """The content tells which kind of file it is. Raises InputError with the cause of a refusal."""
    if not content.startswith(b"PK"):
        return Job(file.load_project(content))
    # Imported here: most sessions open no archive.
    import zipfile

    SIZE_LIMIT.check(content)
    too_many = _refusal(_("The archive holds more than {limit} files.", limit=MAX_FILES))
    # Listing a million entries would take long. A photo has these four bytes only by chance.
    if content.count(_ENTRY) > 2 * MAX_FILES:
        raise too_many
    with _reading(), zipfile.ZipFile(io.BytesIO(content)) as archive:
        entries = archive.infolist()
        if len(entries) > MAX_FILES:
            raise too_many
        if sum(entry.file_size for entry in entries) > MAX_BYTES:
            raise _refusal(SIZE_LIMIT.refusal)
        return _unpacked(archive)


def _unpacked(archive: "ZipFile") -> Job:
    """Folders do not count, since packing a job again often adds one."""
    named = [
        (entry.filename.replace("\\", "/").rpartition("/")[2].lower(), entry)
        for entry in archive.infolist()
    ]
    entries = dict(named)
    if BACKUP_LIST in entries:
        raise _refusal(_("This is a backup of many projects. Unpack it to get a file for each."))
    projects = [entry for name, entry in named if name.endswith(file.SUFFIX) and name[0] != "."]
    if len(projects) != 1:
        several = _("The archive holds several projects. Unpack it, and open them one by one.")
        raise _refusal(several if projects else _("This is not a Carichi project."))
    project = file.load_project(_read(archive, projects[0], file.MAX_BYTES))
    album = {}
    for digest in digests_in(project.site_notes):
        # One bad photo must not cost the whole job. Whatever shows it says that it is missing.
        with suppress(InputError), _reading():
            photo = plain_photo(_read(archive, entries[f"{digest}.jpg"], MAX_PHOTO_BYTES))
            if digest_of(photo.content) == digest:
                album[digest] = photo.content
    return Job(project, album)


def _read(archive: "ZipFile", entry: "ZipInfo", most: int) -> bytes:
    """One byte more than `most` is enough to refuse it."""
    if entry.compress_type not in _STORED_OR_DEFLATED or entry.flag_bits & 1:
        raise _refusal(_("The archive has a password, or an unusual compression."))
    with archive.open(entry) as opened:
        return opened.read(most + 1)


@contextmanager
def _reading() -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception:
        # zipfile has many kinds of error for a damaged archive.
        raise _refusal(_("The archive is incomplete or damaged. Ask for the file again.")) from None


def _refusal(cause: Text) -> InputError:
    return InputError("file", cause)
