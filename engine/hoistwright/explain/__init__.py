"""Why a design fails, and the least change that would make one work."""
