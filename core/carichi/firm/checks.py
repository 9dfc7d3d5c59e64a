"""What the schema lets pass in a project, as work in progress, but a firm must not publish."""

from collections.abc import Iterator
from contextlib import contextmanager

from carichi.actions.weights.layers import layer_weights, measure_of
from carichi.actions.weights.materials import material_named
from carichi.editions import IN_FORCE
from carichi.errors import InputError, MissingInputError
from carichi.firm.model import Firm
from carichi.i18n import Text, _
from carichi.project.building import NOMINAL_LIFE
from carichi.project.model import Project
from carichi.project.stacks import Stack, StackKind
from carichi.report.chapters import CHAPTERS, OPTIONAL
from carichi.structure.floors import analyse


def fault(key: str, cause: Text) -> InputError:
    return InputError("file", _("{label}: {cause}", label=key, cause=cause))


def check_values(firm: Firm) -> None:
    """Raises InputError with the key of the first value that could not be used."""
    defaults = firm.defaults
    if defaults.nominal_life is not None:
        with _under("defaults.nominal_life"):
            NOMINAL_LIFE.read(defaults.nominal_life)
    noted = [note.chapter for note in defaults.notes]
    lists = (("omitted", defaults.omitted, OPTIONAL), ("notes", noted, (*CHAPTERS,)))
    for key, chapters, known in lists:
        for index, chapter in enumerate(chapters):
            if chapter not in known or chapter in chapters[:index]:
                allowed = _("a chapter is expected, once: {allowed}.", allowed=", ".join(known))
                raise fault(f"defaults.{key}[{index}]", allowed)
    for index, material in enumerate(firm.materials):
        _check_name(f"materials[{index}]", material.name)
        with _under(f"materials[{index}].weight"):
            material.quantity.read(material.weight)
    for index, stack in enumerate(firm.stacks):
        _check_name(f"stacks[{index}]", stack.name)
        _check_layers(f"stacks[{index}].layers", stack, firm)
    for index, stack in enumerate(firm.stacks):
        _check_loads(f"stacks[{index}]", stack, firm)


@contextmanager
def _under(key: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise fault(key, error.message) from None


def _check_name(key: str, name: str) -> None:
    if not name.strip():
        raise fault(f"{key}.name", _("this key is required."))


def _check_layers(key: str, stack: Stack, firm: Firm) -> None:
    if not stack.layers:
        raise fault(key, _("this key is required."))
    for index, weighed in enumerate(layer_weights(stack.layers, firm.materials)):
        layer, place = weighed.layer, f"{key}[{index}]"
        material = material_named(layer.material, firm.materials)
        if layer.material and not material:
            unknown = _("no material has the id “{id}”.", id=layer.material)
            raise fault(f"{place}.material", unknown)
        if material and material.measure is not measure_of(layer.kind):
            unfit = _(
                "a material in {unit} does not suit a layer of kind “{kind}”.",
                unit=material.measure.label,
                kind=str(layer.kind),
            )
            raise fault(f"{place}.kind", unfit)
        if error := weighed.weight.error:
            raise fault(f"{place}.{error.field}", error.message)


def _check_loads(key: str, stack: Stack, firm: Firm) -> None:
    walls = [each.id for each in firm.stacks if each.kind is StackKind.WALL]
    if stack.partition_wall not in (None, *walls):
        unknown = _("no wall has the id “{id}”.", id=str(stack.partition_wall))
        raise fault(f"{key}.partition_wall", unknown)
    if stack.kind is not StackKind.FLOOR and (stack.partition_wall or stack.partitions):
        raise fault(f"{key}.kind", _("only a floor carries partitions."))
    project = Project(stacks=firm.stacks, materials=firm.materials)
    for result in analyse(IN_FORCE, project, stack).analysis:
        # What is missing, such as the site for a roof's snow, is for each project to give.
        if result.error and not isinstance(result.error, MissingInputError):
            raise fault(key, result.error.message)
