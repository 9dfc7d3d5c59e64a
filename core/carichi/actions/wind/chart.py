"""The peak pressure against the height."""

from carichi.actions.common.rulebook import Rulebook
from carichi.i18n import _
from carichi.trace import Calculation
from carichi.trace.exhibits import Chart, Mark, Series

_TOPS = (20, 50, 100, 200)
_STEPS = 24


def wind_chart(edition: Rulebook, wind: Calculation) -> Chart:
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
