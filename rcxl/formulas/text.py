"""Writes an expression as text."""

from collections.abc import Callable
from typing import Any

from rcxl.core.expr import Expr, Step, build

ATOM = 9
PRECEDENCE = {
    **{"or": 1, "and": 2, "+": 4, "-": 4, "neg": 4, "*": 5, "/": 5, "^": 6},
    **dict.fromkeys(("<", "<=", ">", ">=", "="), 3),
}
_INFIX = {"+": " + ", "-": " − ", "*": "·", "/": "/", "^": "^", "<=": " ≤ ", ">=": " ≥ "}
_POWERS = {2: "²", 3: "³", 4: "⁴", 1 / 3: "^(1/3)"}


def as_taken(x: Any) -> Any:
    """The expression with each branch reduced to the one that the present values take."""
    if not isinstance(x, Expr) or isinstance(x, Step):
        return x
    if x.op == "if":
        return as_taken(x.args[1] if x.args[0].value else x.args[2])
    return build(x.op, *map(as_taken, x.args))


def readable(x: Any, name: Callable[[Step], str] = lambda step: step.symbol) -> str:
    """The expression as an engineer writes it, such as `As·fy/(0.85·fc·b)`."""

    def operand(arg: Any, least: int) -> str:
        text, precedence = write(arg)
        return text if precedence >= least else f"({text})"

    def write(node: Any) -> tuple[str, int]:
        if isinstance(node, Step):
            return name(node), ATOM
        if not isinstance(node, Expr):
            return _constant(node)
        op, args = node.op, node.args
        if op == "neg":
            return "−" + operand(args[0], PRECEDENCE["*"]), PRECEDENCE[op]
        if op == "^" and not isinstance(args[1], Expr) and args[1] in _POWERS:
            return operand(args[0], ATOM) + _POWERS[args[1]], PRECEDENCE[op]
        if op in PRECEDENCE:
            level = PRECEDENCE[op]
            left = operand(args[0], level + (op == "^"))
            if op == "*" and not isinstance(args[0], Expr):
                left, level = _constant(args[0])[0], min(level, _constant(args[0])[1])
                return f"{left}·{operand(args[1], PRECEDENCE[op])}", level
            right = operand(args[1], level + (op in ("-", "/", "^")))
            return left + _INFIX.get(op, f" {op} ") + right, level
        if op == "sqrt":
            return "√" + operand(args[0], ATOM), PRECEDENCE["^"]
        if op == "abs":
            return f"|{operand(args[0], 0)}|", ATOM
        return f"{op}({', '.join(operand(arg, 0) for arg in args)})", ATOM

    return write(x)[0]


def _constant(value: Any) -> tuple[str, int]:
    if isinstance(value, bool):
        return "yes" if value else "no", ATOM
    if isinstance(value, str):
        return f'"{value}"', ATOM
    text = f"{abs(value):.0f}" if abs(value) >= 1e4 else f"{abs(value):.5g}"
    return ("−" + text, PRECEDENCE["neg"]) if value < 0 else (text, ATOM)
