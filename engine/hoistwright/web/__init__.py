"""The web page: a thin shell that runs on this computer only."""
