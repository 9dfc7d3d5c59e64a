"""What the works do to a stack as a whole: a new use, or the place of another stack."""

from dataclasses import replace

from carichi.existing.as_built import is_existing
from carichi.i18n import Text
from carichi.project.stacks import Stack, StackKind, Use
from carichi_web.i18n import _
from carichi_web.widgets.form import Field, Group
from carichi_web.widgets.view import Part, View


def use_fields(view: View, path: str, stack: Stack, help: Text) -> list[Part]:
    """The use as built, and in an existing building the new one."""
    form, state = view.form, view.state
    if not is_existing(view.project) or (stack.replaces and not stack.former):
        return [form.select(f"{path}.use", _("Use"), Use, help)]

    def correct(value: str) -> None:
        if stack.former is None:
            state.set(f"{path}.use", Use(value))
        elif value == stack.use:
            state.set(path, replace(stack, former=None))
        else:
            state.set(f"{path}.former.use", Use(value))

    def change(value: str) -> None:
        state.set(path, stack.with_new_use(Use(value) if value else None))
        state.forget_typing()

    uses: dict[str, Text | str] = {str(each): each.label for each in Use}
    old = Field(f"{path}.use", _("Use"), (stack.former or stack).use, help)
    typed = _("What you entered for the former use stays with it.") if stack.former else None
    new = Field(f"{path}.new_use", _("New use"), stack.use if stack.former else "", typed)
    return [
        form.menu(old, [Group(None, uses)], correct),
        form.menu(new, [Group(None, {"": _("The same"), **uses})], change),
    ]


def replacing_fold(view: View, path: str, stack: Stack) -> Part:
    others = {
        each.id: each.title
        for each in view.project.stacks
        if each.id != stack.id and (each.kind is StackKind.WALL) == (stack.kind is StackKind.WALL)
    }
    if not (stack.replaces or (others and is_existing(view.project))):
        return None
    help = _("Lay this type on the levels: as built, the other lies in its place.")
    field = view.form.select(
        f"{path}.replaces", _("It takes the place of"), others, help, empty_means=_("None")
    )
    title = _("A type that replaces another")
    return view.fold("replaces", title, field, is_open=bool(stack.replaces), kind="inner")
