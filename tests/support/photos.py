"""Photos as a camera gives them, and a job that has some."""

import hashlib
import io
import zipfile
from dataclasses import replace

from PIL import Image

from carichi.project.file import dump_project
from carichi.project.file.jpeg import plain_photo
from carichi.project.notes import Digest, Photo, SiteNote, Spot
from carichi.project.report import Prose
from carichi_web.shell.examples import example

SECRET = b"Camera of the surveyor"


def camera_jpeg(size=(64, 48), colour="red", orientation=1, mode="RGB", **options):
    """Its left half has the `colour`, and its right half is blue, before it is turned."""
    picture = Image.new("RGB", size, "blue")
    picture.paste(colour, (0, 0, size[0] // 2, size[1]))
    exif = Image.Exif()
    exif[0x0112], exif[0x0110] = orientation, SECRET.decode()
    exif.get_ifd(0x8825).update({1: "N", 2: (45.0, 27.0, 50.0)})
    output = io.BytesIO()
    picture.convert(mode).save(output, "JPEG", exif=exif, comment=SECRET, **options)
    return output.getvalue()


def digest(content):
    return Digest(hashlib.sha256(content).hexdigest()[:32])


WIDE = plain_photo(camera_jpeg()).content
TALL = plain_photo(camera_jpeg((30, 60), "green")).content
ALBUM = {digest(each): each for each in (WIDE, TALL)}
_HOUSE = example("l-house")
NOTED = replace(
    _HOUSE,
    site_notes=(
        SiteNote(
            Spot.FLOOR,
            _HOUSE.stacks[0].id,
            text=Prose("Screed of 8 cm <b>&\n=1+1 [[as typed]]"),
            photos=(Photo(digest(WIDE), "The hole <i>"), Photo(digest(TALL))),
        ),
        SiteNote(Spot.PLAN, "B2", "1", Prose("Cracked"), (Photo(digest(WIDE), "Its foot"),)),
        SiteNote(Spot.SITE, text=Prose("On a slope")),
    ),
)


def archive(files, compression=zipfile.ZIP_DEFLATED):
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", compression) as packed:
        for name, content in files.items():
            packed.writestr(name, content)
    return output.getvalue()


def job_files(project=NOTED, album=ALBUM):
    photos = {f"photos/{name}.jpg": content for name, content in album.items()}
    return {"project.carichi.json": dump_project(project), **photos}
