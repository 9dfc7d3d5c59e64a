import io
import json
import zipfile
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import Image
from tests.support.photos import (
    ALBUM,
    NOTED,
    SECRET,
    TALL,
    WIDE,
    archive,
    camera_jpeg,
    digest,
    job_files,
)

from carichi.errors import InputError
from carichi.project.file import dump_project
from carichi.project.file.job import Job, load_job
from carichi.project.file.jpeg import plain_photo
from carichi.project.notes import Photo, SiteNote

FILES = job_files()
WHOLE = archive(FILES)
TEXT = dump_project(NOTED)
quickly = settings(max_examples=150, derandomize=True, deadline=None)


def test_a_photo_loses_its_metadata_and_no_pixel():
    taken = camera_jpeg(icc_profile=SECRET, restart_marker_blocks=1) + SECRET
    photo = plain_photo(taken)
    before, after = (Image.open(io.BytesIO(each)) for each in (taken, photo.content))
    assert (photo.width, photo.height) == (64, 48)
    assert after.tobytes() == before.tobytes()
    assert SECRET not in photo.content
    assert not after.getexif()
    assert plain_photo(photo.content) == photo


@pytest.mark.parametrize(
    "content",
    [
        camera_jpeg(progressive=True),
        camera_jpeg(mode="L"),
        camera_jpeg(mode="CMYK"),
        camera_jpeg((1601, 8)),
        camera_jpeg()[:-10],
        camera_jpeg() + bytes(600_000),
        b"",
    ],
    ids=["progressive", "grey", "cmyk", "wide", "cut", "heavy", "empty"],
)
def test_any_other_picture_is_refused(content):
    with pytest.raises(InputError, match="baseline colour JPEG of at most 1600 px and 600 kB"):
        plain_photo(content)


@pytest.mark.parametrize(
    "files",
    [
        FILES,
        {f"Città/{name}": content for name, content in FILES.items()}
        | {"__MACOSX/Città/._project.carichi.json": b"\0\5", ".DS_Store": b"", "Città/": b""},
        {name.upper().replace("/", "\\"): content for name, content in FILES.items()},
        FILES | {"project.carichi.json": TEXT.encode("utf-16")},
    ],
    ids=["as saved", "packed again on a Mac", "backslashes", "utf-16"],
)
def test_a_job_opens_with_its_photos(files):
    assert load_job(archive(files)) == Job(NOTED, ALBUM)


def test_a_plain_project_is_a_job_with_no_photos():
    assert load_job(TEXT.encode()) == Job(NOTED)


@pytest.mark.parametrize("instead", [None, b"", WIDE, TALL[:-9]])
def test_a_bad_photo_costs_only_itself(instead):
    album = {digest(WIDE): WIDE} | ({} if instead is None else {digest(TALL): instead})
    assert load_job(archive(job_files(album=album))) == Job(NOTED, {digest(WIDE): WIDE})


def crowded():
    note = SiteNote(photos=(Photo(digest(WIDE)),) * 51)
    return archive(job_files(replace(NOTED, site_notes=(note, note))))


def misnamed():
    data = json.loads(TEXT)
    data["site_notes"][0]["photos"][0]["digest"] = "../x"
    return json.dumps(data).encode()


REFUSED = {
    "incomplete or damaged": lambda: WHOLE[:-30],
    "not a Carichi project": lambda: archive({"word/document.xml": "x"}),
    "several projects": lambda: archive(FILES | {"other.carichi.json": TEXT}),
    "backup of many": lambda: archive(FILES | {"carichi-backup.json": "{}"}),
    "more than 300 files": lambda: archive(FILES | {str(n): "" for n in range(298)}),
    "64 MB, even unpacked": lambda: archive(FILES | {"zeros": bytes(64 * 2**20)}),
    "4 MB": lambda: archive({"a.carichi.json": TEXT + " " * 2**22}),
    "unusual compression": lambda: archive(FILES, zipfile.ZIP_BZIP2),
    "more than 100 photos": crowded,
    r"site_notes\[0\].photos\[0\].digest: 32 hex": misnamed,
}


@pytest.mark.parametrize("cause", REFUSED)
def test_a_bad_job_is_refused_with_its_cause(cause):
    with pytest.raises(InputError, match=cause):
        load_job(REFUSED[cause]())


@quickly
@given(st.integers(0, len(WHOLE) - 1), st.integers(1, 255))
def test_a_damaged_byte_never_changes_a_job_in_silence(at, flip):
    try:
        job = load_job(WHOLE[:at] + bytes([WHOLE[at] ^ flip]) + WHOLE[at + 1 :])
    except InputError:
        return
    assert job.project == NOTED
    assert job.album.items() <= ALBUM.items()


@quickly
@given(st.integers(0, len(WIDE)), st.binary(max_size=4), st.integers(0, 4))
def test_any_bytes_are_a_plain_photo_or_are_refused(at, inserted, dropped):
    try:
        photo = plain_photo(WIDE[:at] + inserted + WIDE[at + dropped :])
    except InputError:
        return
    assert plain_photo(photo.content) == photo
