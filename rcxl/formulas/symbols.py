"""Symbols as a reader sees them, alone and within a sentence."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from rcxl.core.expr import Step
from rcxl.formulas.simplify import is_flag

_GREEK = {"alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "eps": "ε", "theta": "θ", "lam": "λ"}
_GREEK |= {"xi": "ξ", "rho": "ρ", "phi": "φ", "psi": "ψ", "sigma": "σ", "pi": "π"}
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
_RENAMED = {"w_D": "wD_total", "w_unit": "gamma_c", "M_pos": "Mu_max_pos", "M_neg": "Mu_max_neg", "V": "Vu_max"}
_RENAMED |= {"Vu_eq": "Vu_equiv", "Fs_sum": "ΣFs", "Fsx_sum": "ΣFsx", "Fsy_sum": "ΣFsy"}
_RENAMED |= {"leans_pos": "needed_pos", "leans_neg": "needed_neg"}
"""Steps whose own names would print like those of others."""
_SIGNS = {"pos": "⁺", "neg": "⁻"}
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


@lru_cache(maxsize=4096)
def symbol(name: str) -> str:
    """A symbol as it is printed: "phi_Mn_pos" is φMn⁺."""
    return _spelled(_RENAMED.get(name, name))


def _spelled(name: str) -> str:
    stem, _, last = name.rpartition("_")
    if stem and last in _SIGNS:
        return _spelled(stem) + _SIGNS[last]
    if name in _WHOLE:
        return _WHOLE[name]
    if not stem:
        letters, digits = re.fullmatch(r"(.*?)(\d*)", name).groups()  # type: ignore[union-attr]
        return _GREEK.get(letters, letters) + digits.translate(_SUBSCRIPTS)
    close = (stem in _GREEK and len(last) <= 3) or (len(stem) == len(last) == 1 and last.isalpha())
    return _spelled(stem) + ("" if close else ",") + last


class Glyph(NamedTuple):
    """A letter or a word, with what stands below and above it."""

    base: str
    below: str = ""
    above: str = ""


_SHORT = {"cover": "cc", "top_cover": "cc_top", "span": "l", "sustained": "k_sus", "wall": "tw", "edge": "d_edge"}
_SHORT |= {"soil_depth": "hs", "soil_weight": "gamma_soil", "surcharge": "q_sur", "dead_factor": "gamma_D"}
_SHORT |= {"gap": "s_clear", "span_h": "k_span", "unit_weight": "gamma_c", "lam_delta": "lam_Δ", "k_delta": "K"}
_SHORT |= {"q_centre": "q_center", "k_centre": "k_center"}
_PRIMED = {"fc": ("f", "c"), "d_comp": ("d", ""), "As_comp": ("A", "s"), "fs_comp": ("f", "s"), "rho_comp": ("ρ", "")}
_COMPOUNDS = {"Av_s": "Av / s", "At_s": "At / s", "Avt_s": "Avt / s", "klu_r": "k lu / r", "M1_M2": "M1 / M2"}
_COMPOUNDS |= {"sqrt_fc": "√ fc_d", "EI": "E I", "ΣFs": "Σ Fs", "ΣFsx": "Σ Fs x", "ΣFsy": "Σ Fs y", "bd2": "b d²"}
_COMPOUNDS |= {"sum_Pu": "Σ Pu", "sum_Pc": "Σ Pc"}
_MAGNIFIERS = ("delta_ns", "delta_s")


def _start(name: str, table: Iterable[str]) -> tuple[str, list[str]]:
    """The longest entry that the name begins with, and its other words; "" if there is none."""
    found = max((key for key in table if name == key or name.startswith(key + "_")), key=len, default="")
    return found, name[len(found) :].split("_")[bool(found) :]


def glyphs(name: str) -> list[Glyph]:
    """A symbol as mathematics sets it: "phi_Mn_pos" is φ, and M with n below and + above."""
    name = _RENAMED.get(name, name)
    short, rest = _start(name, _SHORT)
    name = "_".join((_SHORT[short], *rest)) if short else name
    compound, rest = _start(name, _COMPOUNDS)
    if compound:
        parts = _COMPOUNDS[compound].split()
        marked = parts.index("/") - 1 if "/" in parts else -1
        parts[marked] = "_".join((parts[marked], *rest))
        return [glyph for part in parts for glyph in glyphs(part)]
    primed, rest = _start(name, _PRIMED)
    if primed:
        base, below = _PRIMED[primed]
        return [Glyph(base, ",".join(filter(None, (below, *(_SIGNS.get(word, word) for word in rest)))), "′")]
    first, *rest = name.split("_")
    if first == "phi" and rest and (rest[0][0].isupper() or rest[0] in ("vc", "vn")):
        return [Glyph("φ"), *glyphs("_".join(rest))]
    signs = "".join("+" if word == "pos" else "-" for word in rest if word in _SIGNS)
    rest = [word for word in rest if word not in _SIGNS]
    letters = first.rstrip("0123456789")
    if letters in _GREEK:
        deflection = letters == "delta" and not _start(name, _MAGNIFIERS)[0]
        base, below = "Δ" if deflection else _GREEK[letters], first[len(letters) :]
    elif first == "DCR" or (len(first) > 3 and first.islower()):
        base, below = first, ""
    else:
        base, below = first[0].replace("l", "ℓ"), first[1:]
    return [Glyph(base, ",".join(filter(None, (below, *rest))), signs)]


def name(step: Step) -> str:
    """The symbol of a flag or a choice is a few words."""
    printed = symbol(step.symbol)
    return printed.replace(",", " ") if is_flag(step) or isinstance(step.value, str) else printed


@lru_cache(maxsize=4096)
def prose(text: str) -> str:
    text = re.sub(r"\b[A-Za-z]+_\w+", lambda found: symbol(found[0]), text)
    return re.sub(r"\bd'(?!\w)", "d′", text.replace("f'c", "f′c"))
