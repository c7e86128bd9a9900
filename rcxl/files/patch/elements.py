"""Small changes to XML, with minidom: it alone keeps the prefixes that a workbook's extensions refer to."""

import re
from collections.abc import Collection
from typing import Any

_TAG_WITH_A_BREAK = re.compile(r"<[^<>\n]*\n[^<>]*>")


def descendants(node: Any, tag: str) -> list[Any]:
    """Those with this tag, in the namespace of the node: extensions reuse some tags."""
    element = getattr(node, "documentElement", node)
    return list(element.getElementsByTagNameNS(element.namespaceURI, tag))


def children(parent: Any, tag: str = "") -> list[Any]:
    return [child for child in parent.childNodes if child.localName and tag in ("", child.localName)]


def text_in(element: Any) -> str:
    return "".join(child.nodeValue or "" for child in element.childNodes)


def set_text(element: Any, text: str) -> None:
    for child in list(element.childNodes):
        element.removeChild(child)
    element.appendChild(element.ownerDocument.createTextNode(text))


def set_attributes(element: Any, **attributes: object) -> Any:
    for name, value in attributes.items():
        element.setAttribute(name, str(value))
    return element


def new(parent: Any, tag: str, /, **attributes: object) -> Any:
    """An element in the namespace of `parent`, which is yet to be put there."""
    name = f"{parent.prefix}:{tag}" if parent.prefix else tag
    return set_attributes(parent.ownerDocument.createElementNS(parent.namespaceURI, name), **attributes)


def copied(parent: Any, original: Any) -> Any:
    """As `new`, after an element of another document."""
    element = new(parent, original.localName, **dict(original.attributes.items()))
    for child in children(original):
        element.appendChild(copied(element, child))
    return element


def ensured(parent: Any, tag: str, after: Collection[str] = ()) -> Any:
    """The child with this tag. If there is none it is made, behind those that the schema puts before it."""
    if found := children(parent, tag):
        return found[0]
    earlier = [child for child in children(parent) if child.localName in after]
    return parent.insertBefore(new(parent, tag), earlier[-1].nextSibling if earlier else parent.firstChild)


def xml_of(document: Any) -> str:
    # minidom leaves a line break in an attribute as it is, where any reader takes it for a space.
    return _TAG_WITH_A_BREAK.sub(lambda tag: tag[0].replace("\n", "&#10;"), document.toxml("UTF-8").decode())
