"""The best design for each of many duties."""
