"""Bounds on what is read. Each is far above real use, and keeps a refusal quick."""

MAX_FILE_BYTES = 2_000_000
MAX_DEPTH = 20
# Keys and values in one file, and characters in them, counting every repeat through an alias.
MAX_VALUES = 100_000
MAX_TEXT = 4_000_000
MAX_FIELD_LENGTH = 10_000
MAX_RULES = 2_000
MAX_APPEARANCES = 200
# Rows in the table of speeds, and in the table of sources.
MAX_TABLE = 500
MAX_COLUMNS = 200
MAX_EXTENDS = 10
MAX_FAULTS = 200
# Appearance files in one JMRI system, and bytes in all its files together.
MAX_MASTS = 500
MAX_SYSTEM_BYTES = 10_000_000
# What is unpacked from a workbook, and the rows times columns that a sheet's cells spread over.
MAX_UNPACKED_BYTES = 10_000_000
MAX_SHEET_AREA = 1_000_000
