"""Why a school has no timetable, and the least change that mends it.

The modules that prove anything load OR-Tools, so they are imported only when they are needed.
"""
