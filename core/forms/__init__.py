from core.forms.search import SearchForm

__all__ = ["SearchForm"]
