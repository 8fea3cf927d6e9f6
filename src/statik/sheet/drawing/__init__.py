"""Pen drawings as shapes, and the tools that all kinds draw with. Lengths are mm on paper, y points up."""
