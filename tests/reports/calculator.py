"""A plan checker's calculator: reads the rows of a package's Typst source, and works out their numbers."""

import math
import re
from typing import NamedTuple

# Each unit in lb and in, or in N and mm.
UNITS = {
    **{"in": 1, "ft": 12, "in²": 1, "ft²": 144, "in²/in": 1, "in²/ft": 1 / 12, "lb": 1, "kip": 1e3},
    **{"psi": 1, "ksi": 1e3, "psf": 1 / 144, "ksf": 1e3 / 144, "lb/ft": 1 / 12, "kip/ft": 1e3 / 12},
    **{"lb-in": 1, "lb-ft": 12, "kip-in": 1e3, "kip-ft": 12e3, "lb-in²": 1, "kip-in²": 1e3},
    **{"lb-in/ft": 1 / 12, "lb-ft/ft": 1, "kip-in/ft": 1e3 / 12, "kip-ft/ft": 1e3},
    **{"mm": 1, "m": 1e3, "mm²": 1, "m²": 1e6, "mm²/mm": 1, "mm²/m": 1e-3, "N": 1, "kN": 1e3},
    **{"MPa": 1, "kPa": 1e-3, "kN/mm²": 1e3, "N/m": 1e-3, "kN/m": 1, "N·mm²": 1, "kN·m²": 1e9},
    **{"N·mm": 1, "kN·mm": 1e3, "kN·m": 1e6, "N·mm/m": 1e-3, "kN·mm/m": 1, "kN·m/m": 1e3},
}
KEYS = {
    **{name: getattr(math, name) for name in ("sqrt", "sin", "cos", "tan", "exp", "floor")},
    **{"min": min, "max": max, "abs": abs, "arccos": math.acos, "ln": math.log, "π": math.pi},
    **{"frac": lambda a, b: a / b, "display": lambda x: x, "bold": lambda x: x, "conv": lambda x, unit: x},
}
_RESULT = re.compile(r'(?:bold\()?(-?"?[\d,.]+"?(?: × 10\^\d+)?)\)?(?: med "([^"]*)")?')


class Shown(NamedTuple):
    value: float
    last_place: float
    unit: str


def calculate(text):
    """None if it holds a symbol."""
    text = re.sub(r'"([\d,.]+)"', lambda found: found[1].replace(",", ""), text)
    for printed, keyed in (
        ("×", "*"),
        ("\\/", "/"),
        ("^", "**"),
        (", med ", ","),
        (" thin ", "*"),
        ("≤", "<="),
        ("≥", ">="),
    ):
        text = text.replace(printed, keyed)
    try:
        return eval(text, {"__builtins__": {}}, KEYS)
    except (NameError, SyntaxError, TypeError):
        return None


def shown(text):
    """A number with its unit. Zeros that end a long whole number are not figures."""
    if not (found := _RESULT.fullmatch(text)):
        return None
    digits, _, power = found[1].replace('"', "").replace(",", "").lstrip("-").partition(" × 10^")
    whole, _, decimals = digits.partition(".")
    place = (
        10.0 ** -len(decimals) if decimals else 10.0 ** min(len(whole) - len(whole.rstrip("0")), max(len(whole) - 4, 0))
    )
    return Shown(calculate(found[1]), place * 10 ** int(power or 0), found[2] or "")


def rows(source):
    """The sides of each row's equations, between its equals signs."""
    for row in re.findall(r"(?m)^(?:strong)?\(.*\),M\((.*)\),\"", source):
        equations = re.findall(r"\$(.*?)\$", row)
        yield (
            row,
            [side.strip() for text in equations if "quad" not in text for side in text.split("= ") if side.strip()],
        )


def disagreements(source):
    """The rows whose numbers do not give their result to its last place, and how many were worked out."""
    wrong, count = [], 0
    for row, sides in rows(source):
        for comparison in re.findall(r"quad \((.*?)\)+\$", row):
            if calculate(comparison.replace(" = ", "==")) is not True:
                wrong.append(row)
        if not sides or not sides[-1].startswith("bold("):
            continue
        final, before = shown(sides[-1]), sides[:-1]
        if before and (earlier := shown(before[-1])) and earlier.unit:
            before, converted = before[:-1], earlier.value * UNITS[earlier.unit] / UNITS[final.unit]
            wrong += [row] * (abs(converted - final.value) > 0.5001 * final.last_place)
            final = earlier
        value = calculate(before[-1]) if len(before) > 1 else None
        if value is None:
            # Only a line with no formula, or with one that is its own result, has no numbers.
            wrong += [row] * (len(before) > 2)
            continue
        count += 1
        wrong += [row] * (abs(value - final.value) > 1.0001 * final.last_place)
    return wrong, count
