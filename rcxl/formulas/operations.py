"""How each printer spells each operation. An operation that is not here cannot be printed.

A further printer is a further field of `Operation`.
"""

from typing import NamedTuple

ATOM = 9
"""The level of what needs no brackets. An operation of a higher level binds more tightly."""


class Infix(NamedTuple):
    sign: str
    level: int


class Prefix(NamedTuple):
    sign: str
    level: int
    operand_level: int
    """Below this, its operand takes brackets."""


class Call(NamedTuple):
    name: str


class Pattern(NamedTuple):
    """With a {} for each argument."""

    text: str


Spelling = Infix | Prefix | Call | Pattern


class Operation(NamedTuple):
    text: Spelling
    cell: Spelling
    typeset: Spelling | None = None
    """As Typst's mathematics; None for what a printed line never holds."""
    may_fail: bool = False
    """In a cell it can give an error value, so it must not be evaluated off its branch."""


COMPARISONS = {"<": " < ", "<=": " ≤ ", ">": " > ", ">=": " ≥ ", "=": " = "}

OPERATIONS = {
    "or": Operation(Infix(" or ", 1), Call("OR"), Infix(' "or" ', 1)),
    "and": Operation(Infix(" and ", 2), Call("AND"), Infix(' "and" ', 2)),
    "not": Operation(Call("not"), Call("NOT")),
    "if": Operation(Call("if"), Call("IF")),
    "given": Operation(Call("given"), Call("ISNUMBER")),
    **{sign: Operation(Infix(text, 3), Infix(sign, 1), Infix(text, 3)) for sign, text in COMPARISONS.items()},
    "+": Operation(Infix(" + ", 4), Infix("+", 3), Infix(" + ", 4)),
    "-": Operation(Infix(" − ", 4), Infix("-", 3), Infix(" - ", 4)),
    # In a cell, minus binds tighter than ^.
    "neg": Operation(Prefix("−", 4, 5), Prefix("-", 3, ATOM), Prefix("-", 4, 5)),
    "*": Operation(Infix("·", 5), Infix("*", 4), Infix(" × ", 5)),
    "/": Operation(Infix("/", 5), Infix("/", 4), Infix("\\/", 5), may_fail=True),
    "^": Operation(Infix("^", 6), Infix("^", 5), Infix("^", 6), may_fail=True),
    "sqrt": Operation(Prefix("√", 6, ATOM), Call("SQRT"), Call("sqrt"), may_fail=True),
    "abs": Operation(Pattern("|{}|"), Call("ABS"), Call("abs")),
    "min": Operation(Call("min"), Call("MIN"), Call("min")),
    "max": Operation(Call("max"), Call("MAX"), Call("max")),
    "floor": Operation(Call("floor"), Call("INT"), Call("floor")),
    "sin": Operation(Call("sin"), Call("SIN"), Call("sin")),
    "cos": Operation(Call("cos"), Call("COS"), Call("cos")),
    "tan": Operation(Call("tan"), Call("TAN"), Call("tan")),
    "acos": Operation(Call("acos"), Call("ACOS"), Call("arccos"), may_fail=True),
    "exp": Operation(Call("exp"), Call("EXP"), Call("exp"), may_fail=True),
    "log": Operation(Call("ln"), Call("LN"), Call("ln"), may_fail=True),  # a cell's LOG is to base 10
    # No provision uses the rest: they come from `building` and `simplify`.
    "join": Operation(Call("join"), Infix("&", 2)),
    "after": Operation(Call("after"), Pattern("MID({},{},999)"), may_fail=True),
    "repeat": Operation(Call("repeat"), Call("REPT")),
    "round": Operation(Call("round"), Call("ROUND"), may_fail=True),
    "lookup": Operation(Call("lookup"), Pattern("VLOOKUP({},{},{},FALSE)"), may_fail=True),
    "differs": Operation(Pattern("({} ≠ {})"), Pattern('({}&""<>{}&"")'), may_fail=True),
    "or_zero": Operation(Pattern("{}"), Call("N")),
}
