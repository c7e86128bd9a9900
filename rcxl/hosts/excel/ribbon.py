"""The "rcxl" tab, as Office's ribbon XML."""

from xml.etree.ElementTree import Element, SubElement, tostring

from rcxl.hosts.buttons import Button, grouped

PART = "customUI/customUI.xml"
"""Where xlwings' template keeps its ribbon."""

_NAMESPACE = "http://schemas.microsoft.com/office/2006/01/customui"
_GROUPS = {"Workbook": "Schedule", "Cell": "Calculation", "Choice": "Calculation"}


def xml() -> bytes:
    root = Element("customUI", xmlns=_NAMESPACE)
    tab = SubElement(SubElement(SubElement(root, "ribbon"), "tabs"), "tab", id="rcxl", label="rcxl")
    groups = {name: SubElement(tab, "group", id=f"rcxl{name}", label=name) for name in dict.fromkeys(_GROUPS.values())}
    for title, buttons in grouped().items():
        parent = groups[_GROUPS[buttons[0].takes]]
        if buttons[0].under:
            parent = SubElement(parent, "menu", id=f"rcxl{title}", label=title, imageMso=buttons[0].icon, size="large")
        for button in buttons:
            _add(parent, button)
    return tostring(root, "utf-8", xml_declaration=True)


def _add(parent: Element, button: Button) -> None:
    control = SubElement(parent, "menu" if button.menu else "button", id=f"rcxl_{button.name}")
    control.attrib |= {"label": button.label, "supertip": button.tip, "imageMso": button.icon}
    if not button.under:
        control.set("size", "large")
    if not button.menu:
        control.set("onAction", button.macro)
    for number, (choice, (label, tip)) in enumerate(button.choices().items()):
        name = f"rcxl_{button.name}_{number}"
        SubElement(control, "button", {"tag": choice}, id=name, label=label, supertip=tip, onAction=button.macro)
