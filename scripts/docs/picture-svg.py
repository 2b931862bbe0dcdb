"""Prints one SVG with the screens that `tmux capture-pane -e -N` wrote, one under another."""

import io
import re
import sys
from pathlib import Path

from rich.console import Console
from rich.text import Text

# Rich's rows are 24.4 high. At 21.6px the box characters of common fonts fill one, so that
# borders have no gaps, and a column is 13 wide.
ROW, COLUMN, PADDING, GAP = 24.4, 13, 16, 14
FONT = '21.6px Menlo, "DejaVu Sans Mono", Consolas, "Liberation Mono", monospace'
# Rich's own template loads a font from the web.
TEMPLATE = "<style>{styles}</style>\n{backgrounds}\n{matrix}"

panels, top = [], 0
for path in map(Path, sys.argv[1:]):
    screen = Text.from_ansi(path.read_text("utf-8").rstrip("\n"))
    rows = screen.split()
    columns = max(row.cell_len for row in rows)
    console = Console(file=io.StringIO(), record=True, width=columns, height=len(rows))
    console.print(screen, no_wrap=True, end="")
    cells = console.export_svg(code_format=TEMPLATE, font_aspect_ratio=COLUMN / 20, unique_id=path.name)
    # Clipping would cut the borders. Stretching keeps a narrower font's borders whole.
    cells = re.sub(r'clip-path="[^"]*"', 'lengthAdjust="spacingAndGlyphs"', cells)

    # The command line's last cell has the editor's background.
    background = screen.get_style_at_offset(console, -1).bgcolor.get_truecolor().hex
    width, height = columns * COLUMN + 2 * PADDING, round(len(rows) * ROW) + 2 * PADDING
    panels.append(
        f'<rect y="{top}" width="{width}" height="{height}" rx="12" fill="{background}"/>\n'
        f'<g transform="translate({PADDING} {top + PADDING})">\n{cells}\n</g>\n'
    )
    top += height + GAP

svg = (
    f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {top - GAP}" xml:space="preserve">\n'
    f"<style>text {{ font: {FONT} }}</style>\n{''.join(panels)}</svg>\n"
)
sys.stdout.buffer.write(svg.encode("utf-8"))
