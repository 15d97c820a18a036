from django import forms


class UploadForm(forms.Form):
    file = forms.FileField(help_text="CSV, TSV, xlsx or JSON. It is recognised by its content.")
    resource = forms.CharField(
        required=False,
        max_length=80,
        help_text="A name or asset ID, only for telemetry with no resource column.",
    )
