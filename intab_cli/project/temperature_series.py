"""A measured record of the deck's uniform temperature."""

import re
from datetime import datetime
from pathlib import Path

import numpy as np

from intab_cli.project.model.piles import TemperatureSeries
from intab_cli.project.table_file import Row, Table, read_table
from intab_cli.project.text_file import Reader, read_bytes
from intab_cli.units import Array

_COLDEST, _HOTTEST = -70, 80
_LEAST_DAYS = 350
_LONGEST_STEP_DAYS = 0.5
# Readings three hours apart see at least 92 % of a daily sine's range; twelve hours apart they may see none.
_SEES_THE_DAY, _MOST_DAYS = 3.01 / 24, 0.95
_STAMP = re.compile(r"(\d{1,4})([-./])(\d\d?)\2(\d{1,4})(?:[T ,]+(\d\d?):(\d\d)(?::(\d\d))?\S*(?: ?([AP])M)?.*)?", re.I)
_NAMES_TEMPERATURE = re.compile(r"temp|°\s*c|_c$|^t$", re.I)


def read_temperature_series(path: Path, read: Reader = read_bytes) -> TemperatureSeries:
    """The first column holds dates with times (or the second holds the times); rows without a value are gaps."""
    table = read_table(path, read)
    times = 2 if len(table.header.cells) > 2 and re.match(r"\d\d?:\d\d", table.rows[0].cells[1]) else 1
    column = _temperature_column(table, times)
    rows = [row for row in table.rows if row.cells[column]]
    values = tuple(table.number(row, column) for row in rows)
    for row, value in zip(rows, values, strict=True):
        if not _COLDEST <= value <= _HOTTEST:
            raise table.error(row, f"{value:g} is no temperature of a deck in °C", "Leave a missing value empty.")
    steps = np.diff(_days(table, rows, times))
    if len(steps) and np.median(steps) > _LONGEST_STEP_DAYS + 1e-6:
        raise table.error(table.header, "the record misses the daily cycles", "Give a value every 12 hours or less.")
    # A gap holds no cycles, so it must not count as time either.
    days = float(steps[steps < 1].sum())
    if days < _LEAST_DAYS:
        message = f"the record covers {days:.0f} days, and misses the seasonal cycle"
        raise table.error(table.header, message, "Give a year or more.")
    return TemperatureSeries(path.name, values, days, bool(steps[steps < _SEES_THE_DAY].sum() > _MOST_DAYS * days))


def _temperature_column(table: Table, first: int) -> int:
    columns = list(range(first, len(table.header.cells)))
    if len(columns) > 1:
        columns = [column for column in columns if _NAMES_TEMPERATURE.search(table.header.cells[column])]
    if len(columns) != 1:
        advice = "Give the time first, and one column whose heading holds `temperature`."
        raise table.error(table.header, "no single column holds the temperature", advice)
    return columns[0]


def _days(table: Table, rows: list[Row], times: int) -> Array:
    """Whichever of day first and month first makes every date valid and keeps them in order."""
    faults = []
    for day_first in (True, False):
        days: list[float] = []
        for row in rows:
            stamp = " ".join(row.cells[:times])
            day = _day(stamp, day_first)
            if day is None:
                faults.append((row, f"{stamp!r:.60} is not a date and time", "Write it as 2024-01-31 14:00."))
                break
            # The clocks go back by an hour in autumn.
            if days and day < days[-1] - 1.01 / 24:
                faults.append((row, "is earlier than the row above", "Sort the rows by time."))
                break
            days.append(day)
        else:
            return np.maximum.accumulate(np.array(days))
    raise table.error(*max(faults, key=lambda fault: fault[0].line))


def _day(stamp: str, day_first: bool) -> float | None:
    if not (match := _STAMP.fullmatch(stamp)):
        return None
    first, second, third, hour, minute, seconds = (int(match[group] or 0) for group in (1, 3, 4, 5, 6, 7))
    if len(match[1]) == 4:
        date = first, second, third
    else:
        year = third + (2000 if third < 100 else 0)
        date = (year, second, first) if day_first else (year, first, second)
    if match[8]:
        hour = hour % 12 + (12 if match[8] in "Pp" else 0)
    try:
        return datetime(*date).toordinal() + (hour + minute / 60 + seconds / 3600) / 24
    except ValueError:
        return None
