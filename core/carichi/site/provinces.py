"""Regions and provinces."""

from dataclasses import dataclass
from enum import Enum
from functools import cache

from carichi.site.dataset import read_rows


class Region(Enum):
    """In ISTAT's order. The value is the name."""

    PIEMONTE = "Piemonte"
    VALLE_D_AOSTA = "Valle d'Aosta"
    LOMBARDIA = "Lombardia"
    TRENTINO_ALTO_ADIGE = "Trentino-Alto Adige"
    VENETO = "Veneto"
    FRIULI_VENEZIA_GIULIA = "Friuli-Venezia Giulia"
    LIGURIA = "Liguria"
    EMILIA_ROMAGNA = "Emilia-Romagna"
    TOSCANA = "Toscana"
    UMBRIA = "Umbria"
    MARCHE = "Marche"
    LAZIO = "Lazio"
    ABRUZZO = "Abruzzo"
    MOLISE = "Molise"
    CAMPANIA = "Campania"
    PUGLIA = "Puglia"
    BASILICATA = "Basilicata"
    CALABRIA = "Calabria"
    SICILIA = "Sicilia"
    SARDEGNA = "Sardegna"

    @property
    def display_name(self) -> str:
        return self.value


@dataclass(frozen=True, slots=True)
class Province:
    """A province or metropolitan city. `code` is its two-letter sigla."""

    code: str
    name: str
    region: Region


@cache
def provinces_by_code() -> dict[str, Province]:
    """The 107 provinces of 2024, and the four Sardinian ones that were abolished in 2016."""
    return {
        code: Province(code, name, Region(region))
        for code, name, region in read_rows("provinces.tsv")
    }
