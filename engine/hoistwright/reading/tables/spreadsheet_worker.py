"""Reads a spreadsheet from standard input and prints its sheets as JSON, or one word for a refusal.

It runs as a process of its own, under a cap on memory. The parser lays each sheet out in full, so a small
file with one far cell would otherwise abort the whole program.
"""

from __future__ import annotations

import contextlib
import datetime
import io
import json
import sys
import zipfile

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

_MEMORY_BYTES = 400 * 1024 * 1024


def _cell(value: object) -> str | float:
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return f"the date or time {value}"
    return float(value) if isinstance(value, int | float) and not isinstance(value, bool) else str(value)


def _read(content: bytes, max_bytes: int, max_rows: int) -> object:
    if content.startswith(b"PK"):
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(member.file_size for member in archive.infolist()) > max_bytes:
                return "unpacked"
            if archive.testzip() is not None:
                return "unreadable"
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
    sheets = []
    for about in workbook.sheets_metadata:
        if about.typ != SheetTypeEnum.WorkSheet:
            continue
        sheet = workbook.get_sheet_by_name(about.name)
        first_line = (sheet.start or (0, 0))[0] + 1
        rows = [
            (line, [_cell(value) for value in values])
            for line, values in enumerate(sheet.to_python(skip_empty_area=True), start=first_line)
            if values.count("") < len(values)
        ]
        if len(rows) > max_rows:
            return "rows"
        sheets.append((about.name, about.visible == SheetVisibleEnum.Visible, rows))
    return sheets


def main() -> None:
    with contextlib.suppress(ImportError, ValueError, OSError):  # Not every system can cap memory.
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (_MEMORY_BYTES, _MEMORY_BYTES))
    try:
        result = _read(sys.stdin.buffer.read(), int(sys.argv[1]), int(sys.argv[2]))
    except MemoryError:
        result = "sprawling"
    except BaseException as error:  # The parser's panics do not derive from Exception.
        result = "sprawling" if "cell" in str(error).lower() and "limit" in str(error).lower() else "unreadable"
    sys.stdout.write(json.dumps(result))


if __name__ == "__main__":
    main()
