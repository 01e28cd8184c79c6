"""The scale drawing of a connection, as SVG."""

from validator.report.drawing.sheet import draw

__all__ = ["draw"]
