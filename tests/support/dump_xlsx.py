"""Prints each row of each sheet, a cell as its type and value, by a reader that we did not write."""

import sys

import openpyxl

for sheet in openpyxl.load_workbook(sys.argv[1]):
    for row in sheet.iter_rows():
        print(*(f"{cell.data_type}:{cell.value}" for cell in row))
