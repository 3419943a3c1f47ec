"""Spreadsheets, workbooks and drawings to read, and what is read from them."""

import io
import zipfile
from pathlib import Path

import pytest

import graphstat

WRITTEN_ELSEWHERE = Path(__file__).parent / "reading" / "files"
ARCH = {"span": 40, "rise": 8, "supports": "three-hinged"}


def saved(folder, contents, name="rows.csv", encoding="utf-8"):
    (folder / name).write_bytes(contents.encode(encoding) if isinstance(contents, str) else contents)
    return str(folder / name)


def loaded_arch(file, **beside):
    return graphstat.build(arch=ARCH, load=[{"file": file, **beside}])


def forces(problem):
    """Each as its x and its downward part."""
    return [(load.x, -load.fy) for case in problem.cases for load in case.loads]


def arch_by_points(file):
    return graphstat.build(arch={"points": file, "supports": "three-hinged"}, load=[{"distributed": 1}])


def refused(read, *arguments, **keywords):
    with pytest.raises(graphstat.ProblemError) as caught:
        read(*arguments, **keywords)
    return str(caught.value)


def assert_says(message, parts):
    assert all(part in message for part in parts), message


def values(report, path=""):
    """Every leaf of a report by its path, but for the checks."""
    if not isinstance(report, dict | list):
        return {path: report}
    inner = report.items() if isinstance(report, dict) else enumerate(report)
    found = [values(value, f"{path}.{key}") for key, value in inner if key != "checks"]
    return {name: leaf for each in found for name, leaf in each.items()}


def report_of(**keys):
    solution = graphstat.solve(graphstat.build(**keys))
    assert solution.ok
    return values(solution.report())


def numbers(report):
    return {name: value for name, value in report.items() if isinstance(value, int | float)}


def by_openpyxl(**sheets):
    import openpyxl

    workbook = openpyxl.Workbook()
    workbook.remove(workbook.active)
    for name, rows in sheets.items():
        sheet = workbook.create_sheet(name)
        for row in rows:
            sheet.append(row)
    data = io.BytesIO()
    workbook.save(data)
    return data.getvalue()


def by_xlsxwriter(**sheets):
    import xlsxwriter

    data = io.BytesIO()
    with xlsxwriter.Workbook(data, {"in_memory": True}) as workbook:
        for name, rows in sheets.items():
            sheet = workbook.add_worksheet(name)
            for k, row in enumerate(rows):
                sheet.write_row(k, 0, row)
    return data.getvalue()


def by_odfpy(**sheets):
    from odf.opendocument import OpenDocumentSpreadsheet
    from odf.table import Table, TableCell, TableRow
    from odf.text import P

    def cell(value):
        if value is None:
            return TableCell()
        if not isinstance(value, str):
            return TableCell(valuetype="float", value=value)
        if value.startswith("="):
            return TableCell(formula=f"of:{value}")
        text = TableCell(valuetype="string")
        text.addElement(P(text=value))
        return text

    document = OpenDocumentSpreadsheet()
    for name, rows in sheets.items():
        table = Table(name=name)
        for cells in rows:
            row = TableRow()
            for value in cells or [None]:
                row.addElement(cell(value))
            table.addElement(row)
        document.spreadsheet.addElement(table)
    data = io.BytesIO()
    document.write(data)
    return data.getvalue()


def parts_of(workbook):
    with zipfile.ZipFile(io.BytesIO(workbook)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def zipped(parts):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, contents in parts.items():
            archive.writestr(name, contents)
    return data.getvalue()


def entity(kind, *tags, layer="0"):
    """The text of a DXF entity. Each tag is a group code and its value."""
    return "".join(f"{code}\n{value}\n" for code, value in [(0, kind), (8, layer), *tags])


def point(code, place):
    return [(code + 10 * k, value) for k, value in enumerate(place)]


def line(start, end, layer="0"):
    return entity("LINE", *point(10, start), *point(11, end), layer=layer)


def arc(centre, radius, start, end, *tags, layer="0"):
    return entity("ARC", *point(10, centre), (40, radius), (50, start), (51, end), *tags, layer=layer)


def circle(centre, radius, layer="0"):
    return entity("CIRCLE", *point(10, centre), (40, radius), layer=layer)


def polyline(*corners, closed=False, layer="0", tags=()):
    """A corner is x and y, and perhaps the bulge of the side that follows."""
    head = [(100, "AcDbPolyline"), (90, len(corners)), (70, int(closed))]
    body = [tag for corner in corners for tag in zip((10, 20, 42), corner, strict=False)]
    return entity("LWPOLYLINE", (100, "AcDbEntity"), *head, *body, *tags, layer=layer)


def spline(degree, knots=(), control=(), weights=(), through=()):
    tags = [(100, "AcDbEntity"), (100, "AcDbSpline"), (71, degree)]
    tags += [(40, knot) for knot in knots] + [(41, weight) for weight in weights]
    tags += [tag for place in control for tag in point(10, (*place, 0))]
    tags += [tag for place in through for tag in point(11, (*place, 0))]
    return entity("SPLINE", *tags)


def text(words, place, layer="0"):
    return entity("TEXT", *point(10, place), (40, 0.2), (1, words), layer=layer)


def block(name, *entities):
    return entity("BLOCK", (2, name), (70, 0), *point(10, (0, 0))) + "".join(entities) + entity("ENDBLK")


def insert(name, place=(0, 0), *tags, layer="0"):
    return entity("INSERT", (2, name), *point(10, place), *tags, layer=layer)


def dxf(*entities, blocks=(), unit=6, frozen=()):
    """`unit` is $INSUNITS: 6 for metres. With None there is no header at all."""
    layers = "".join(f"0\nLAYER\n2\n{name}\n70\n1\n" for name in frozen)
    sections = {
        "HEADER": "" if unit is None else f"9\n$ACADVER\n1\nAC1015\n9\n$INSUNITS\n70\n{unit}\n",
        "TABLES": layers and f"0\nTABLE\n2\nLAYER\n{layers}0\nENDTAB\n",
        "BLOCKS": "".join(blocks),
        "ENTITIES": "".join(entities),
    }
    return "".join(f"0\nSECTION\n2\n{name}\n{body}0\nENDSEC\n" for name, body in sections.items() if body) + "0\nEOF\n"
