"""Persistent homology over every field at once, with exact integral groups.

    a = torsionscope.analyse(points, dim=1)
    a.headline, a.diagrams(field=2), a.group(1, at=0.8)

The mathematics is that of the command line, which is inside the package and runs as a child process.
"""

from typing import TYPE_CHECKING

from ._analysis import Analysis, Space, analyse
from ._program import Note

__all__ = ["Analysis", "Note", "Space", "analyse"]

if TYPE_CHECKING:
    from ._transformer import Persistence as Persistence  # noqa: F401
else:
    def __getattr__(name: str) -> type:
        # Only Persistence needs scikit-learn, which is optional and slow to import.
        if name != "Persistence":
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from . import _transformer
        return _transformer.Persistence
