"""What a browser would send for the long parameters form."""

from html.parser import HTMLParser


class _Inputs(HTMLParser):
    def __init__(self):
        super().__init__()
        self.values = {}

    def handle_starttag(self, tag, attributes):
        found = dict(attributes)
        is_checkbox = found.get("type") == "checkbox"
        if tag == "input" and (not is_checkbox or "checked" in found):
            self.values[found["name"]] = "on" if is_checkbox else found.get("value", "")


def parameters_form(world, edits):
    inputs = _Inputs()
    inputs.feed(world.browser("staff").get("/parameters/publish/").text)
    return inputs.values | {"reason": "Yearly review"} | edits
