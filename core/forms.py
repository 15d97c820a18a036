from django import forms


class SearchForm(forms.Form):
    search = forms.CharField(required=False, max_length=200, widget=forms.SearchInput)


class TokenForm(forms.Form):
    name = forms.CharField(max_length=80, help_text="The tool that will use it.")
    is_read_only = forms.BooleanField(label="Read-only", required=False)
