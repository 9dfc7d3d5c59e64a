"""The programs that loads go to, and what the user chooses for them."""

from dataclasses import dataclass

from carichi.i18n import _
from carichi.options import Option

SPECTRA = "-spectra"
"""The suffix of the file that has the spectra for midas Gen."""
_SPREADSHEET = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


class Target(Option):
    SAP2000 = "sap2000", "SAP2000"
    MIDAS = "midas", "midas Gen"
    SAF = "saf", "SAF"
    WORKBOOK = "xlsx", "Excel"
    DXF = "dxf", "DXF"

    @property
    def ending(self) -> str:
        return {"sap2000": "s2k", "midas": "mgt", "saf": "xlsx"}.get(self, self.value)

    @property
    def media_type(self) -> str:
        """Not that of plain text, to which some browsers add an ending of their own."""
        return _SPREADSHEET if self.ending == "xlsx" else "application/octet-stream"

    @property
    def holds_spectra(self) -> bool:
        """As load cases. The workbook has them as a table, beside the static forces."""
        return self in (Target.SAP2000, Target.MIDAS)


class QuakeForm(Option):
    """The form in which the earthquake goes."""

    SPECTRUM = "spectrum", _("Spectra")
    STATIC = "static", _("Static forces")
    NONE = "none", _("Left out")


class DecimalSign(Option):
    POINT = "point"
    COMMA = "comma"


@dataclass(frozen=True)
class ExportChoices:
    """With no `earthquake`, it takes the first form that is offered."""

    target: Target
    earthquake: QuakeForm | None = None
    decimal: DecimalSign = DecimalSign.POINT


@dataclass(frozen=True)
class File:
    """One that goes beside the main file has a `suffix` for its name."""

    content: bytes
    suffix: str = ""
