"""Range checks for the numbers in a set of parameters."""

from rules.errors import Problem


def out_of_range(parameters: object, **ranges: tuple[float, float]) -> list[Problem]:
    """A problem for each named parameter that lies outside its range, both ends allowed."""
    return [
        Problem("parameter_out_of_range", f"It must be from {least:g} to {most:g}, not {value:g}.", name)
        for name, (least, most) in ranges.items()
        if not least <= (value := getattr(parameters, name)) <= most
    ]
