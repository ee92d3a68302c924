import pkgutil
from importlib import import_module

from django.apps import AppConfig


class RulesConfig(AppConfig):
    """Imports all of a package's modules, which registers their records, commands and listeners."""

    default = False

    def ready(self) -> None:
        for module in pkgutil.walk_packages([self.path], f"{self.name}."):
            if ".migrations" not in module.name:
                import_module(module.name)
