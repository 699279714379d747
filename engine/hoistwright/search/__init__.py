"""The exact search for the best candidates."""
