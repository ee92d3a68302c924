from common import apps


class Config(apps.RulesConfig):
    default = True
    name = "notices"
