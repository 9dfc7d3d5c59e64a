"""`python -m carichi_build.geodata`: downloads the sources and writes the data set."""

import argparse
from dataclasses import replace
from pathlib import Path

import carichi.site
from carichi.site.names import words_of
from carichi_build.geodata import comuni, geonames, geopop, gshhg, istat
from carichi_build.geodata.boundaries import write_boundaries
from carichi_build.geodata.coast import write_coast
from carichi_build.geodata.hamlets import write_hamlets
from carichi_build.geodata.lakes import write_lakes
from carichi_build.geodata.outlines import write_outlines
from carichi_build.geodata.packing import write_rows
from carichi_build.geodata.territory import assemble


def prepare(downloads: Path, out: Path) -> None:
    lists = istat.read_lists(downloads)
    listings = sorted(lists.current, key=lambda item: (words_of(item.name), item.code))
    lists = replace(lists, current=listings)
    towns = geonames.read_towns(downloads)
    territory = assemble(listings, geopop.read_polygons(downloads))
    centres = comuni.find_centres(listings, territory.shapes, towns)

    out.mkdir(parents=True, exist_ok=True)
    comuni.write_provinces(out / "provinces.tsv", lists.provinces)
    comuni.write_comuni(
        out / "comuni.tsv.gz",
        listings,
        centres,
        comuni.find_predecessors(lists, territory.shapes, towns),
        geopop.read_populations(downloads),
    )
    write_hamlets(out / "hamlets.tsv.gz", listings, territory.shapes, centres, towns)
    ends = zip(("Capo Teulada", "Isola di Maddalena"), territory.sardinian_line.coords, strict=True)
    write_rows(
        out / "sardinian-line.tsv",
        ("name", "latitude", "longitude"),
        ((name, latitude, longitude) for name, (longitude, latitude) in ends),
    )
    write_boundaries(
        out / "boundaries.bin.gz", territory, listings, [centre.point for centre in centres]
    )
    write_coast(out / "coast.bin.gz", gshhg.read_shoreline(downloads), territory)
    write_lakes(out / "lakes.bin.gz", gshhg.read_shoreline(downloads, gshhg.LAKES), territory)
    write_outlines(out / "outlines.bin.gz", territory, listings, lists.provinces)


def main() -> None:
    parser = argparse.ArgumentParser(
        prog="python -m carichi_build.geodata", description="Prepare the data set of carichi.site."
    )
    parser.add_argument(
        "--downloads",
        type=Path,
        default=Path("dist/geodata"),
        help="where the source packages are kept between runs (default: %(default)s)",
    )
    parser.add_argument(
        "--out",
        type=Path,
        default=Path(carichi.site.__file__).parent / "data",
        help="where the data set is written (default: in the package)",
    )
    arguments = parser.parse_args()
    prepare(arguments.downloads, arguments.out)
    for file in sorted(arguments.out.iterdir()):
        print(f"{file.stat().st_size:>9} {file.name}")


if __name__ == "__main__":
    main()
