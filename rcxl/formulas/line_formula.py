"""The formula that a line of a calculation shows: whole if it is short, and else the case in use."""

from rcxl.core.expr import Expr, Role, Step, build
from rcxl.core.ops import Num, where
from rcxl.formulas.lines import in_words
from rcxl.formulas.simplify import NOTHING, Facts, Simplifier, is_flag, is_operation
from rcxl.formulas.symbols import name, prose
from rcxl.formulas.taken import leaves
from rcxl.formulas.text import Notation, readable

_NOTATION = Notation(name, between="; ", polished=True)  # symbols have commas in them
_SHORT = 52
"""A formula with conditions is shown whole up to this length; a longer one shows the branch in use."""
_MOST_BRANCHES = 48


def formula_text(simplifier: Simplifier, step: Step) -> tuple[Num, list[str]]:
    """The line's formula in symbols, as an expression that follows the branch taken; and every text
    that it can give."""
    if step.reads and is_flag(step):
        return prose(step.reads), [step.reads]
    facts = simplifier.assume(simplifier.assume(NOTHING, step.when), simplifier.reduce(step.when))
    formula = simplifier.reduce(step.formula, facts)
    whole, words = _phrase(formula), prose(in_words(step))
    if step.reads and len(whole) > 4 * _SHORT:
        return words, [words]
    texts, text = [whole], whole
    if _has_inner_case(formula) or len(whole) > _SHORT or _solving(formula):
        text = _branches(simplifier, formula, facts, texts := [], words)
    many = len(texts) > _MOST_BRANCHES
    if step.reads and (many or max(map(len, texts)) > _SHORT):
        return words, [words]
    if many:
        whole = words if _solving(formula) else whole
        whole = whole if len(whole) <= 4 * _SHORT else "by cases: see the formula in the cell"
        return whole, [whole]
    return text, texts


def _solving(x: Num) -> bool:
    return any(step.role is Role.SOLVING for step in leaves(x))


def _branches(simplifier: Simplifier, x: Num, facts: Facts, texts: list[str], words: str) -> Num:
    """`words` stand in for a case that holds a solver's steps."""
    condition = _first_condition(x)
    if condition is None or len(texts) > _MOST_BRANCHES:
        texts.append(words if _solving(x) else _phrase(x))
        return texts[-1]
    sides = (simplifier.assume(facts, condition, truth) for truth in (True, False))
    yes, no = (_branches(simplifier, simplifier.reduce(x, side), side, texts, words) for side in sides)
    return where(condition, yes, no)


def _first_condition(x: Num) -> Expr | None:
    if not is_operation(x) or _is_blank_as_zero(x):
        return None
    if x.op == "if":
        return x.args[0]
    return next((found for found in map(_first_condition, x.args) if found is not None), None)


def _is_blank_as_zero(x: Expr) -> bool:
    return x.op == "if" and x.args[0].op == "given" and x.args[0].args[0] is x.args[1] and _is(x.args[2], 0)


def _is(x: Num, constant: float | str) -> bool:
    return not isinstance(x, Expr) and x == constant


def _phrase(x: Num) -> str:
    if not is_operation(x) or _is_blank_as_zero(x):
        return _text(x)
    inner = x.args[0]
    if x.op == "min" and is_operation(inner) and inner.op == "max" and len(x.args) == len(inner.args) == 2:
        return f"{_text(inner.args[0])}, within {_text(inner.args[1])} to {_text(x.args[1])}"
    if x.op != "if":
        return _text(x)
    condition, yes, no = x.args
    if condition.op == "given" and condition.args[0] is yes:
        return f"{_text(yes)} if given, else {_phrase(no)}"
    return f"{_text(yes)} if {_text(condition)}, else {_phrase(no)}"


def _text(x: Num) -> str:
    return readable(_bare(x), _NOTATION)


def _has_inner_case(x: Num) -> bool:
    """Whether its phrase would hold an if(…): a case that is not one of a plain chain of them."""
    if is_operation(x) and x.op == "if" and not _is_blank_as_zero(x):
        condition, yes, no = x.args
        return any(_first_condition(part) is not None for part in (condition, yes)) or _has_inner_case(no)
    return _first_condition(x) is not None


def _bare(x: Num) -> Num:
    """Without the wrappers that a reader does not need."""
    if not is_operation(x):
        return x
    if x.op == "or_zero" or (x.op == "=" and _is(x.args[1], "yes")):
        return _bare(x.args[0])
    if _is_blank_as_zero(x):
        return x.args[1]
    if x.op == "-" and is_operation(x.args[1]) and x.args[1].op == "neg":
        return build("+", _bare(x.args[0]), _bare(x.args[1].args[0]))
    return Expr(x.op, tuple(map(_bare, x.args)), x.value)
