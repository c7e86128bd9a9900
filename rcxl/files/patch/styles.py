"""Adds styles to a workbook's own, which keep their numbers."""

from functools import cache
from typing import Any

from rcxl.files.patch.elements import children, copied, descendants, ensured, new, set_attributes
from rcxl.files.patch.package import Package

_LISTS = ("numFmts", "fonts", "fills", "borders", "cellStyleXfs", "cellXfs", "cellStyles", "dxfs")
_BEFORE_COLOUR = ("b", "i", "strike", "condense", "extend", "outline", "shadow", "u", "vertAlign", "sz")
_IN_A_FONT = (*_BEFORE_COLOUR, "color", "name", "family", "charset", "scheme")
_FIRST_OWN_FORMAT = 164


class Styles:
    """A style goes by its number, and is added only if there is none like it."""

    def __init__(self, package: Package) -> None:
        self._root = package.tree(package.linked(package.main, "styles")[0])
        self._numbers: dict[str, dict[str, int]] = {}
        self.marked, self.colours = cache(self._marked), cache(self._colours)

    def _colours(self, style: int) -> tuple[str, ...]:
        """Its ink and paper as RGB, as far as it has them."""
        xf = self._item("cellXfs", style)
        font, fill = (self._item(f"{name}s", int(xf.getAttribute(f"{name}Id") or 0)) for name in ("font", "fill"))
        found = [*descendants(font, "color"), *descendants(fill, "fgColor")]
        return tuple(colour.getAttribute("rgb")[-6:].upper() for colour in found)

    def _marked(self, style: int, ink: str, paper: str, keeps_format: bool) -> int:
        """The style in italics, for a grey print, and in these colours. Text shrinks rather than being cut off."""
        xf = self._item("cellXfs", style)
        font = self._copied(self._item("fonts", int(xf.getAttribute("fontId") or 0)))
        ensured(font, "i", _IN_A_FONT[:1]).setAttribute("val", "1")
        font.replaceChild(new(font, "color", rgb=f"FF{ink}"), ensured(font, "color", _BEFORE_COLOUR))
        fill = new(xf, "fill")
        pattern = fill.appendChild(new(fill, "patternFill", patternType="solid"))
        pattern.appendChild(new(fill, "fgColor", rgb=f"FF{paper}"))
        set_attributes(xf, fontId=self._add("fonts", font), fillId=self._add("fills", fill), applyFont=1, applyFill=1)
        if not keeps_format:
            set_attributes(xf, numFmtId=0, applyNumberFormat=1)
        return self._aligned(xf, wrapText=0, shrinkToFit=1)

    def wrapped(self, style: int) -> int:
        return self._aligned(self._item("cellXfs", style), wrapText=1)

    def _aligned(self, xf: Any, **alignment: int) -> int:
        set_attributes(ensured(xf, "alignment"), **alignment)
        return self._add("cellXfs", set_attributes(xf, applyAlignment=1))

    def adopted(self, other: "Styles", style: int) -> int:
        """A style of another workbook."""
        xf = copied(self._root, other._item("cellXfs", style))
        for attribute, name in (("fontId", "fonts"), ("fillId", "fills"), ("borderId", "borders")):
            item = self._copied(other._item(name, int(xf.getAttribute(attribute))))
            xf.setAttribute(attribute, str(self._add(name, item)))
        if code := other._formats().get(int(xf.getAttribute("numFmtId"))):
            xf.setAttribute("numFmtId", str(self._format(code)))
        return self._add("cellXfs", set_attributes(xf, applyFont=1, applyFill=1, applyBorder=1, applyNumberFormat=1))

    def adopted_highlight(self, other: "Styles", number: int) -> int:
        """The look of another workbook's conditional format."""
        return self._add("dxfs", self._copied(other._item("dxfs", number)))

    def _copied(self, original: Any) -> Any:
        """With a font's properties in Excel's order, which is not openpyxl's."""
        item = copied(self._root, original)
        for font in [item] if item.localName == "font" else children(item, "font"):
            for child in [child for tag in _IN_A_FONT for child in children(font, tag)]:
                font.appendChild(child)
        return item

    def _formats(self) -> dict[int, str]:
        formats = (one for listed in children(self._root, "numFmts") for one in children(listed))
        return {int(one.getAttribute("numFmtId")): one.getAttribute("formatCode") for one in formats}

    def _format(self, code: str) -> int:
        # Conditional formats number theirs in the same series.
        used = (int(one.getAttribute("numFmtId")) for one in self._root.getElementsByTagNameNS("*", "numFmt"))
        free = max([_FIRST_OWN_FORMAT - 1, *used]) + 1
        number = next((number for number, known in self._formats().items() if known == code), free)
        if number == free:
            self._add("numFmts", new(self._root, "numFmt", numFmtId=number, formatCode=code))
        return number

    def _list(self, name: str) -> Any:
        return ensured(self._root, name, _LISTS[: _LISTS.index(name)])

    def _item(self, name: str, number: int) -> Any:
        return children(self._list(name))[number].cloneNode(True)

    def _add(self, name: str, item: Any) -> int:
        listed = self._list(name)
        if name not in self._numbers:
            self._numbers[name] = {one.toxml(): number for number, one in enumerate(children(listed))}
        numbers, key = self._numbers[name], item.toxml()
        if key not in numbers:
            numbers[key] = len(children(listed))
            listed.appendChild(item)
            listed.setAttribute("count", str(numbers[key] + 1))
        return numbers[key]
