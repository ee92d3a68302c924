"""The choices before a scenario is played."""

from django import forms

from exercises import regelwerke
from regions.models import Region


class SettingForm(forms.Form):
    region = forms.ModelChoiceField(Region.objects.all(), label="Region", empty_label=None)
    regelwerk = forms.ChoiceField(
        label="Regelwerk", choices=lambda: [(key, each.name) for key, each in regelwerke.available().items()]
    )
    automatik = forms.BooleanField(
        label="Automatik: Das System wiederholt Alarme und alarmiert selbst nach", required=False, initial=True
    )


class PracticeForm(SettingForm):
    name = forms.CharField(label="Ihr Name (freiwillig)", max_length=60, required=False)
    last = forms.IntegerField(label="Vorfälle je Stunde", min_value=1, max_value=60, required=False)
    field_order = ["name", "region", "regelwerk", "last", "automatik"]
