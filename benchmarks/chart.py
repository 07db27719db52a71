"""Draw the headline table as an SVG, with a panel of bars for each row."""

import io

from benchmarks.results import Figure, Table
from benchmarks.suggestions import FIRST

# Ours in blues and the peers in greys. The background is opaque, so a dark page cannot swallow the text.
_COLOURS = ("#0b5cad", "#6db1f2", "#6e7781", "#b6bec7")
_STYLE = {
    "figure.facecolor": "white",
    "figure.constrained_layout.h_pad": 0.1,
    "figure.constrained_layout.w_pad": 0.12,
    "svg.hashsalt": "lvspell",
}
_PANELS_A_LINE = 2


def draw(table: Table) -> bytes:
    """Return the picture. The same figures give the same bytes."""
    from matplotlib import figure, style

    with style.context(["default", _STYLE]):
        lines = -(-len(table.rows) // _PANELS_A_LINE)
        picture = figure.Figure(figsize=(9, 1.5 * lines), layout="constrained")
        for index, (label, cells) in enumerate(table.rows.items()):
            figures = [cell for cell in cells if isinstance(cell, Figure)]
            values = [each.value for each in figures]
            panel = picture.add_subplot(lines, _PANELS_A_LINE, index + 1)
            bars = panel.barh(list(table.columns), values, color=_COLOURS)
            panel.bar_label(bars, [str(each) for each in figures], padding=3)
            better = "more" if label == FIRST else "less"
            panel.set_title(f"{label} ({better} is better)", loc="left", fontsize=10)
            panel.set(xticks=[], xlim=(0, 1.25 * max(values) or 1))
            panel.invert_yaxis()
            panel.tick_params(left=False, labelleft=index % _PANELS_A_LINE == 0)
            panel.spines[["top", "right", "bottom"]].set_visible(False)
        stream = io.BytesIO()
        picture.savefig(stream, format="svg", metadata={"Date": None, "Creator": None})
    return stream.getvalue()
