"""Renderers. Each only formats the frozen Report."""
