"""Reads rule, project and catalogue files into the model."""
