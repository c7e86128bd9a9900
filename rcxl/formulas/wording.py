"""Symbols, formulas and messages as a reader sees them."""

import re
from functools import lru_cache
from string import Formatter

from rcxl.core.calc import Finding
from rcxl.core.editions import Edition
from rcxl.core.expr import Expr, Step, build, value_of
from rcxl.core.ops import Num, where
from rcxl.formulas.cell import join, rounded
from rcxl.formulas.simplify import NOTHING, Facts, Logic, is_flag, is_operation
from rcxl.formulas.text import readable
from rcxl.reports.xlsx import styles

_GREEK = {"alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "eps": "ε", "theta": "θ", "lam": "λ"}
_GREEK |= {"xi": "ξ", "rho": "ρ", "phi": "φ", "psi": "ψ", "sigma": "σ"}
_WHOLE = {
    "fc": "f′c",
    "sqrt_fc": "√f′c,d",
    "sqrt_fc_2": "√f′c,d2",
    "d_comp": "d′",
    "As_comp": "As′",
    "fs_comp": "fs′",
    "rho_comp": "ρ′",
}
_WHOLE |= {"Av_s": "Av/s", "Av_s_min": "Av,min/s", "At_s": "At/s", "klu_r": "klu/r", "M1_M2": "M₁/M₂"}
_SIGNS = {"pos": "⁺", "neg": "⁻"}
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
# Symbols have commas in them, so arguments are parted by semicolons.
_BETTER = {", ": "; ", ' = "yes"': "", "not(": "not (", "0.66667·": "(2/3)·", "1.3333·": "(4/3)·", " + −": " − "}
_SHORT = 52
"""A formula with conditions is shown whole up to this length; a longer one shows the branch in use."""
_MOST_BRANCHES = 48


@lru_cache(maxsize=4096)
def symbol(name: str) -> str:
    """A symbol as it is printed: "phi_Mn_pos" is φMn⁺."""
    stem, _, last = name.rpartition("_")
    if stem and last in _SIGNS:
        return symbol(stem) + _SIGNS[last]
    if name in _WHOLE:
        return _WHOLE[name]
    if not stem:
        letters, digits = re.fullmatch(r"(.*?)(\d*)", name).groups()  # type: ignore[union-attr]
        return _GREEK.get(letters, letters) + digits.translate(_SUBSCRIPTS)
    close = (stem in _GREEK and len(last) <= 3) or (len(stem) == len(last) == 1 and last.isalpha())
    return symbol(stem) + ("" if close else ",") + last


def name(step: Step) -> str:
    """The symbol of a flag or a choice is a few words."""
    printed = symbol(step.symbol)
    return printed.replace(",", " ") if is_flag(step) or isinstance(step.value, str) else printed


@lru_cache(maxsize=4096)
def prose(text: str) -> str:
    text = re.sub(r"\b[A-Za-z]+_\w+", lambda found: symbol(found[0]), text)
    return re.sub(r"\bd'(?!\w)", "d′", text.replace("f'c", "f′c"))


def formula_text(logic: Logic, step: Step) -> tuple[Num, list[str]]:
    """The line's formula in symbols, as an expression that follows the branch taken; and every text
    that it can give."""
    if step.reads and is_flag(step):
        return prose(step.reads), [step.reads]
    facts = logic.assume(logic.assume(NOTHING, step.when), logic.reduce(step.when))
    formula = logic.reduce(step.formula, facts)
    whole = _phrase(formula)
    if step.reads and len(whole) > 4 * _SHORT:
        return prose(step.reads), [step.reads]
    texts, text = [whole], whole
    if "if(" in whole or len(whole) > _SHORT:
        text = _branches(logic, formula, facts, texts := [])
    many = len(texts) > _MOST_BRANCHES
    if step.reads and (many or "native(" in whole or max(map(len, texts)) > _SHORT):
        return prose(step.reads), [step.reads]
    if many:
        whole = whole if len(whole) <= 4 * _SHORT else "by cases: see the formula in the cell"
        return whole, [whole]
    return text, texts


def _branches(logic: Logic, x: Num, facts: Facts, texts: list[str]) -> Num:
    condition = _first_condition(x)
    if condition is None or len(texts) > _MOST_BRANCHES:
        texts.append(_phrase(x))
        return texts[-1]
    sides = (logic.assume(facts, condition, truth) for truth in (True, False))
    return where(condition, *(_branches(logic, logic.reduce(x, side), side, texts) for side in sides))


def _first_condition(x: Num) -> Expr | None:
    if not is_operation(x) or _is_blank_as_zero(x):
        return None
    if x.op == "if":
        return x.args[0]
    return next((found for found in map(_first_condition, x.args) if found is not None), None)


def _is_blank_as_zero(x: Expr) -> bool:
    return x.op == "if" and x.args[0].op == "given" and x.args[0].args[0] is x.args[1] and _is(x.args[2], 0)


def _is(x: Num, constant: float) -> bool:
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
    text = readable(_bare(x), name)
    for plain, better in _BETTER.items():
        text = text.replace(plain, better)
    return text


def _bare(x: Num) -> Num:
    """Without the wrappers that only a spreadsheet needs."""
    if not is_operation(x):
        return x
    if x.op == "N":
        return x.args[0]
    if _is_blank_as_zero(x):
        return x.args[1]
    if x.op == "-" and is_operation(x.args[1]) and x.args[1].op == "neg":
        return build("+", _bare(x.args[0]), _bare(x.args[1].args[0]))
    return Expr(x.op, tuple(map(_bare, x.args)), x.value)


def message(edition: Edition, finding: Finding) -> Num:
    """The finding's text, with live values."""
    if not finding.values:
        return prose(finding.message)
    parts: list[Num] = []
    for literal, name, _, _ in Formatter().parse(finding.message):
        parts.append(prose(literal))
        if name:
            value, kind = finding.values[name]
            if not isinstance(value_of(value), str):
                value = rounded(edition.show(value, kind), styles.decimals(edition, kind) + 1)
            parts += [value, f" {edition.unit(kind)}".rstrip()]
    return join(*parts)
