"""Tables as people save them: CSV and spreadsheets, their headings, and their numbers."""
