"""Charts for PDFs, drawn by matplotlib as SVG."""

from base64 import b64encode
from io import BytesIO
from threading import Lock
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from matplotlib.axes import Axes

INK, QUIET, BLUE, ORANGE = "#17212b", "#566370", "#0072b2", "#c85200"

# matplotlib's font and text caches are not safe to share between threads.
_drawing = Lock()


def new_axes(x_label: str, y_label: str, *, height_in: float = 2.6) -> "Axes":
    """Axes as wide as the page's text, in the style of the documents."""
    from matplotlib.figure import Figure  # noqa: PLC0415  (slow to load)

    axes = Figure(figsize=(7.2, height_in), layout="constrained").subplots()
    axes.set_xlabel(x_label, fontsize=8, color=QUIET)
    axes.set_ylabel(y_label, fontsize=8, color=QUIET)
    axes.tick_params(labelsize=7.5, colors=QUIET, length=2)
    axes.spines[["top", "right"]].set_visible(False)
    axes.spines[["left", "bottom"]].set_color("#b9c2cb")
    axes.grid(axis="y", color="#e3e7eb", linewidth=0.5)
    axes.set_axisbelow(True)
    return axes


def as_data_url(axes: "Axes") -> str:
    """The finished figure, with its legend above it, for an `<img>`."""
    svg = BytesIO()
    if axes.get_legend_handles_labels()[0]:
        axes.legend(
            loc="lower left", bbox_to_anchor=(0, 1), ncols=7, frameon=False, fontsize=7.5, borderaxespad=0.2
        )
    with _drawing:
        axes.figure.figure.savefig(svg, format="svg", metadata={"Date": None})
    return f"data:image/svg+xml;base64,{b64encode(svg.getvalue()).decode()}"
