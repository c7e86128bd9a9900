"""The calc sheets that rcxl can write. Each module of this package lists its own, as `TEMPLATES`."""

from importlib import import_module
from pkgutil import iter_modules

from rcxl.reports.record.template import Template

_NAMES = (module.name for module in iter_modules(__path__) if not module.name.startswith("_"))
TEMPLATES: dict[str, Template] = {
    template.name: template for name in _NAMES for template in import_module(f"{__name__}.{name}").TEMPLATES
}
