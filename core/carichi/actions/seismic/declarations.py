"""What the engineer declares for the earthquake, held against the code and the project."""

from carichi.i18n import Text, _
from carichi.project.building import Structure, UseClass
from carichi.project.model import Project
from carichi.project.stacks import StackKind, Use
from carichi.trace import Step

# fmt: off
_GREATEST_Q = {  # NTC 2018, Tab. 7.3.II, with the greatest of the usual αu/α1
    Structure.CONCRETE:  4.5 * 1.3,
    Structure.STEEL:     5.0 * 1.3,
    Structure.COMPOSITE: 5.0 * 1.3,
    Structure.TIMBER:    5.0,
    Structure.MASONRY:   3.0 * 1.3,
}
# fmt: on

_CROWDED = (Use.SCHOOL, Use.WARD, Use.FIXED_SEATS, Use.CROWD, Use.MALL)
_SELDOM_OCCUPIED = (
    *(Use.STORAGE, Use.INDUSTRY, Use.GARAGE, Use.HEAVY_GARAGE),
    *(Use.LOFT, Use.MAINTENANCE, Use.SPECIAL_ROOF),
)


def within_the_table(q: Step, project: Project) -> Step:
    """With no storeys the material has not been described, so any may be meant."""
    building = project.building
    greatest = _GREATEST_Q[building.structure] if building.storeys else max(_GREATEST_Q.values())
    if q.error or q.value <= round(greatest, 2):
        return q
    return q.warning(
        _(
            "{label}: {q} exceeds {greatest}, the greatest that Tab. 7.3.II of NTC 2018 gives with "
            "the usual αu/α1 ({material}).",
            label=q.quantity.label,
            q=q.value,
            greatest=round(greatest, 2),
            material=building.structure.label if building.storeys else _("any material"),
        )
    )


def within_the_limit(q: Step) -> Step:
    """A factor that was typed in place of that of the system."""
    if q.error or q.computed is None or round(q.value, 2) <= round(q.computed.value + 1e-9, 2):
        return q
    return q.warning(
        _(
            "{label}: {q} exceeds {limit}, the greatest that § 7.3.1 allows this structure.",
            label=q.quantity.label,
            q=q.value,
            limit=round(q.computed.value + 1e-9, 2),
        )
    )


def conventional(damping: Step) -> Step:
    if damping.error or damping.value <= 5:
        return damping
    return damping.warning(
        _("A damping above the conventional 5 % lowers the spectra, and must be justified.")
    )


def use_class_doubts(project: Project) -> tuple[Text, ...]:
    """Of a class that is low for what the building's floors are used for."""
    building = project.building
    laid = {area.floor for level in (*building.storeys, building.top) for area in level.areas}
    uses = [each.use for each in project.stacks if each.id in laid and each.kind is StackKind.FLOOR]
    if building.use_class is UseClass.I:
        uses = [use for use in uses if use not in _SELDOM_OCCUPIED]
    else:
        uses = [use for use in uses if use in _CROWDED and building.use_class is UseClass.II]
    if not uses:
        return ()
    return (
        _(
            "Use class {name} may be too low for a building with this use: {use}[[. Check it]] (§ "
            "2.4.2).",
            name=str(building.use_class),
            use=uses[0].label,
        ),
    )
