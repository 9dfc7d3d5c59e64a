"""Snow against altitude, and wind against height."""

from carichi.i18n import _
from carichi.mechanics.edition import Edition
from carichi.trace import Calculation
from carichi.trace.exhibits import Chart, Mark, Series

_ALTITUDES = (0, 200, *range(250, 1501, 50))
_TOPS = (20, 50, 100, 200)
_STEPS = 24


def snow_chart(edition: Edition, snow: Calculation) -> Chart:
    """Raises InputError while the load is blank."""
    altitude, qsk = snow.step("altitude"), snow.step("qsk")
    altitudes = sorted({*_ALTITUDES, altitude.value})
    line = Series("", tuple((each, edition.snow_at(snow, each)) for each in altitudes))
    mark = Mark((altitude.value, qsk.value), qsk)
    title = _("Ground load against height above the sea")
    return Chart(title, altitude.quantity, qsk.quantity, (line,), mark)


def wind_chart(edition: Edition, wind: Calculation) -> Chart:
    """Raises InputError while the pressure is blank."""
    height, qp = wind.step("height"), wind.step("qp")
    top = next((top for top in _TOPS if 1.2 * height.value <= top), _TOPS[-1])
    # Closer together near the ground, where the profile bends most.
    heights = {top * (step / _STEPS) ** 2 for step in range(_STEPS + 1)} | {height.value}
    if "z_min" in wind:
        heights.add(wind.step("z_min").value)
    line = Series("", tuple((edition.wind_at(wind, each), each) for each in sorted(heights)))
    mark = Mark((qp.value, height.value), qp)
    return Chart(_("Peak pressure against height"), qp.quantity, height.quantity, (line,), mark)
