"""The formula language: parsing, dimensions and evaluation over arrays."""
