"""What the name of a section or a material suggests: a size, a grade, or that it is no concrete. A name can lie."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from rcxl.inputs import units

_NUMBER, _UNIT = r"(\d+(?:[.,]\d+)?)", r'(mm|cm|in|"|m(?![a-z\d]))?'
_SIDE = rf"(?<!\d)(?<!\d[.,]){_NUMBER} ?{_UNIT}"
_BY = re.compile(rf"(?i){_SIDE} ?([wbdh]?) ?[x×*] ?{_NUMBER} ?{_UNIT}([wbdh](?![a-z\d]))?")
_OVER = re.compile(rf"(?i){_SIDE}()/{_NUMBER} ?{_UNIT}()")
_THREE_SIDES = re.compile(r"(?i)\d ?[x×*/] ?[\d.,]+ ?[x×*/] ?\d")
_DIAMETER = re.compile(rf"(?i)(?:dia\w*|circ\w*|[øφ⌀]|^c?[-_ ]?d)[-_. =]*{_SIDE}|{_SIDE}[-_ ]*(?:dia|[øφ⌀])")
_FLANGED = re.compile(r"(?i)^(?:[tl]|tee|[tl][-_ ]?(?:beam|col\w*))[-_ ]*\d")
_CLASS = re.compile(r"(?i)(?<![a-z\d])C ?(\d\d)[/_](\d{2,3})(?!\d)")
_STRENGTH = re.compile(rf"(?i)(?<![\d.]){_NUMBER} ?(psi|ksi|mpa)")
_BARE_GRADE = re.compile(r"(?i)(?:^|[-_ (])([CM])(\d\d)\)?$")
_STEEL_SHAPE = re.compile(
    r"(?i)(?:(?:W|WT|HP|MC)(?:\d{1,2}|\d[1-46-9]0|\d\d0(?=X\d\d(?!\d)))X[\d.]+|U[BC]\d+X\d+X[\d.]+)$|"
    r"(?:HSS|IP[EN]|UP[EN]|HE[ABM]?|IS[MLWH][BC]|[SRC]HS|PIPE|TUB[EO])[-_ ]?\d"
)
_MATERIALS = {
    "timber": re.compile(r"(?i)timber|wood|glulam|mader|madeira|(?<![a-z])(?:GL\d\d|LVL|CLT)"),
    "steel": re.compile(r"(?i)^(?:steel|acero)(?!.*(?:conc|fib))|^(?:A(?:36|53|500|572|992)|S(?:235|275|355))(?!\d)"),
}


class Size(NamedTuple):
    """As the name has it."""

    width: float
    depth: float
    unit: str
    round: bool = False
    labelled: bool = False
    """The name says which side is the depth."""
    stated: bool = False
    """It shows its unit, by a word or by its figures."""


class Grade(NamedTuple):
    fc: float
    unit: str
    remark: str = ""

    def __str__(self) -> str:
        return f"{self.fc:g} {self.unit}"

    def in_unit(self, unit: str) -> float:
        return self.fc * (units.factor(self.unit, unit) or 0)


def size_in(name: str, *, metric: bool, round_: bool = False) -> Size | None:
    """B500X600-C45/55, V20/35, C18"x18" or C-D600. `metric` is of the export; `round_`, what it says of the shape."""
    text = _STRENGTH.sub(" ", _CLASS.sub(lambda found: " " if _is_class(found) else found[0], units.plain(name)))
    if _THREE_SIDES.search(text) or _FLANGED.match(text):
        return None
    pairs = _BY.findall(text) or _OVER.findall(text)
    if round_ or not pairs:
        return None if pairs else _circle(_without_grade(text), metric, round_)
    if len(pairs) > 1:
        return None
    first, first_unit, first_side, second, second_unit, second_side = (part.lower() for part in pairs[0])
    if first_unit and second_unit and first_unit != second_unit:
        return None
    turned = first_side in ("d", "h") or second_side in ("w", "b")
    width, depth = (second, first) if turned else (first, second)
    found = _size(width, depth, first_unit or second_unit, metric)
    return found and found._replace(labelled=bool(first_side or second_side))


def _without_grade(text: str) -> str:
    grade = _BARE_GRADE.search(text)
    return text[: grade.start()] if grade and grade.start() else text


def _circle(text: str, metric: bool, round_: bool) -> Size | None:
    numbers = re.findall(rf"(?i){_SIDE}", text)
    if len(numbers) != 1 or not (round_ or _DIAMETER.search(text)):
        return None
    number, unit = numbers[0]
    found = _size(number, number, unit.lower(), metric)
    return found and found._replace(round=True)


def _size(width: str, depth: str, unit: str, metric: bool) -> Size | None:
    sides = float(width.replace(",", ".")), float(depth.replace(",", "."))
    least, most = sorted(sides)
    unit = unit.replace('"', "in")
    if not unit and least >= 100 and 200 <= most <= 4000:
        unit = "mm"
    elif not unit and 0.1 <= least < 1 and most <= 4:
        unit = "m"
    if unit:
        return Size(*sides, unit, stated=True)
    if metric:  # 100x150 may as well be in mm
        return Size(*sides, "cm") if 10 <= least <= 100 and most <= (250 if least < 100 else 100) else None
    return Size(*sides, "in") if least >= 6 and most <= 96 else None


def may_be_centimeters(sizes: Iterable[Size]) -> bool:
    """A model that was made in cm can be exported in inches. Sizes in cm go by fives, as those in inches seldom do."""
    sides = [side for size in sizes if size.unit == "in" and not size.stated for side in (size.width, size.depth)]
    return bool(sides) and all(side % 5 == 0 and side >= 15 for side in sides)


def _is_class(found: re.Match[str]) -> bool:
    """C30/37 is a concrete's cylinder and cube strengths; C30/60 is a column."""
    return 1.15 <= int(found[2]) / max(int(found[1]), 1) <= 1.3


def grade_in(name: str, *, material: bool) -> Grade | None:
    """A material may be called just C30, which as a section's name is a column."""
    if found := next(filter(_is_class, _CLASS.finditer(name)), None):
        return Grade(float(found[1]), "MPa", f"the cylinder strength; {found[2]} is the cube's")
    if found := _STRENGTH.search(name):
        return Grade(float(found[1].replace(",", ".")), found[2].lower().replace("mpa", "MPa"))
    if (found := _BARE_GRADE.search(name)) and (material or found.start()):
        if found[1].upper() == "M":
            return Grade(0.8 * int(found[2]), "MPa", f"0.8 of the cube strength, {found[2]}")
        return Grade(float(found[2]), "MPa", "unless that is a cube strength")
    return None


def is_steel_shape(name: str) -> bool:
    """Not C12X30 or UB300X600, which may be a column and an upstand beam."""
    return bool(_STEEL_SHAPE.match(name.replace(" ", "")))


def material_in(name: str) -> str:
    """ "steel" or "timber", if a material's name shows it."""
    return next((kind for kind, pattern in _MATERIALS.items() if pattern.search(name)), "")
