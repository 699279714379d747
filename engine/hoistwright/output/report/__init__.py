"""The calculation report, as PDF and as HTML from one document."""
