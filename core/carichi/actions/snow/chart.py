"""The ground load against the altitude."""

from carichi.actions.common.rulebook import Rulebook
from carichi.i18n import _
from carichi.trace import Calculation
from carichi.trace.exhibits import Chart, Mark, Series

_ALTITUDES = (0, 200, *range(250, 1501, 50))


def snow_chart(edition: Rulebook, snow: Calculation) -> Chart:
    """Raises InputError while the load is blank."""
    altitude, qsk = snow.step("altitude"), snow.step("qsk")
    altitudes = sorted({*_ALTITUDES, altitude.value})
    line = Series("", tuple((each, edition.snow_at(snow, each)) for each in altitudes))
    mark = Mark((altitude.value, qsk.value), qsk)
    title = _("Ground load against height above the sea")
    return Chart(title, altitude.quantity, qsk.quantity, (line,), mark)
