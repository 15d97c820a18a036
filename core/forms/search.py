from django import forms


class SearchForm(forms.Form):
    search = forms.CharField(required=False, max_length=200, widget=forms.SearchInput)
