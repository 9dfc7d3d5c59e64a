"""Names for new stacks, materials and members."""

from carichi.project.model import Project


def new_stack_id(project: Project) -> str:
    """One that nothing names yet, not even what is left of a deleted stack."""
    building = project.building
    levels = (*building.storeys, building.top)
    taken = {
        *(str(value) for level in levels for value in level.layout.values()),
        *(str(value) for level in levels for value in level.former_layout.values()),
        *(
            name
            for stack in project.stacks
            for name in (stack.id, stack.partition_wall, stack.replaces)
        ),
        *(area.floor for level in levels for area in (*level.areas, *level.removed_areas)),
        *(wall.wall for level in levels for wall in (*level.walls, *level.removed_walls)),
        *(
            share.floor
            for each in project.members
            for share in (*each.shares, *each.removed_shares)
        ),
        *(name for member in project.members for name in (member.wall, member.removed_wall)),
        *(each.of.partition(".")[0] for each in project.confirmed),
        *(sheet.floor for sheet in project.sheets.floors),
        *(note.place for note in project.site_notes),
        *(name for change in project.existing.changes for name in (change.floor, change.becomes)),
    }
    return _first_free("S", taken)


def new_material_id(project: Project) -> str:
    used = {layer.material for stack in project.stacks for layer in stack.layers}
    return _first_free("M", used | {material.id for material in project.materials})


def new_member_id(project: Project) -> str:
    named = {name for each in project.members for name in (each.id, each.start_on, each.end_on)}
    return _first_free("E", named)


def _first_free(prefix: str, taken: set[str | None]) -> str:
    return next(name for n in range(1, len(taken) + 2) if (name := f"{prefix}{n}") not in taken)
