"""Symbols as a reader sees them, alone and within a sentence."""

import re
from functools import lru_cache

from rcxl.core.expr import Step
from rcxl.formulas.simplify import is_flag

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
