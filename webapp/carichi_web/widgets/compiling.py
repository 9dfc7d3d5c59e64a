"""How the page's templates are compiled. Jinja's general ways were a quarter of every edit."""

from typing import Any

from jinja2 import nodes
from jinja2.compiler import CodeGenerator, Frame, MacroRef


class DirectCode(CodeGenerator):
    """`a.b` is an attribute and never an item. `f(x)` is a plain call, with no context, and a macro
    is a plain function, with no `caller`. Whatever is written goes through the environment's
    `finalize` alone, which must escape it.
    """

    def visit_Getattr(self, node: nodes.Getattr, frame: Frame) -> None:
        self.visit(node.node, frame)
        self.write(f".{node.attr}")

    def visit_Call(self, node: nodes.Call, frame: Frame, forward_caller: bool = False) -> None:
        if forward_caller or node.dyn_args or node.dyn_kwargs:
            self.fail("only plain arguments may be passed", node.lineno)
        self.visit(node.node, frame)
        self.write("(")
        for argument in (*node.args, *node.kwargs):
            self.visit(argument, frame)
            self.write(", ")
        self.write(")")

    def macro_def(self, macro_ref: MacroRef, frame: Frame) -> None:
        names = [each.name for each in macro_ref.node.args]
        optional = "".join(f"{name}=missing, " for name in names)
        self.write(f"lambda {optional}*, _write=macro: ")
        self.write(f"str.__new__(Markup, _write({', '.join(names)}))")

    def _output_child_pre(self, node: nodes.Expr, frame: Frame, finalize: Any) -> None:
        self.write("environment.finalize(")

    def _output_child_post(self, node: nodes.Expr, frame: Frame, finalize: Any) -> None:
        self.write(")")
