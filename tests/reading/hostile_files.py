"""Makes workbooks and drawings that are damaged or enormous, and reads each under a cap on memory and time.

Run as `python hostile_files.py FOLDER [--all]`, it prints each file's name, the seconds taken and the outcome.
The files of `--all` are as large as the limits allow, and take too long for the suite.
"""

import resource
import sys
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent))

from input_files import (
    WRITTEN_ELSEWHERE,
    arc,
    block,
    dxf,
    entity,
    insert,
    line,
    parts_of,
    polyline,
    spline,
    zipped,
)

import graphstat

MEMORY = 1_500_000_000  # bytes
XLSX = parts_of((WRITTEN_ELSEWHERE / "bridge.xlsx").read_bytes())
ODS = parts_of((WRITTEN_ELSEWHERE / "bridge.ods").read_bytes())
SHEET = "xl/worksheets/sheet1.xml"
ONE = '<row r="1"><c r="A1"><v>1</v></c></row>'
STROKE = line((0, 0), (1, 1))


def xlsx(rows, before="", after="", strings=None):
    parts = {SHEET: f"<worksheet>{before}<sheetData>{rows}</sheetData>{after}</worksheet>"}
    if strings:
        parts |= {
            name: "<worksheet><sheetData/></worksheet>" for name in XLSX if name.startswith("xl/worksheets/s")
        } | parts
        parts["xl/sharedStrings.xml"] = strings
    return zipped(XLSX | parts)


def ods(cell, rows=1, before=""):
    table = f'<table:table-row table:number-rows-repeated="{rows}">{cell}</table:table-row>'
    return zipped(ODS | {"content.xml": f'<a><table:table table:name="Loads">{before}{table}</table:table></a>'})


def ods_cell(columns=1, within=""):
    kind = 'office:value-type="string"' if within else 'office:value-type="float" office:value="1"'
    return f'<table:table-cell {kind} table:number-columns-repeated="{columns}">{within}</table:table-cell>'


def entities(depth):
    nested = "".join(f'<!ENTITY e{k} "{f"&e{k - 1};" * 10}">' for k in range(1, depth))
    return f'<!DOCTYPE a [<!ENTITY e0 "lol">{nested}]><a>&e{depth - 1};</a>'


def doubling(depth):
    blocks = [block(f"b{k}", insert(f"b{k + 1}") * 30) for k in range(depth)]
    return dxf(insert("b0"), blocks=[*blocks, block(f"b{depth}", STROKE)])


def understated(workbook):
    """With every part said to be 100 bytes long."""
    first, *entries = workbook.split(b"PK\x01\x02")
    return b"PK\x01\x02".join([first, *(entry[:20] + (100).to_bytes(4, "little") + entry[24:] for entry in entries)])


QUICK = {
    "cut-short.xlsx": lambda: zipped(XLSX)[:3000],
    "bomb.xlsx": lambda: xlsx(" " * 50_000_001),
    "understated.xlsx": lambda: understated(xlsx(" " * 1_000_000)),
    "entities.xlsx": lambda: zipped(XLSX | {SHEET: entities(10)}),
    "far-cell.xlsx": lambda: xlsx(ONE + '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'),
    "far-row.xlsx": lambda: xlsx(ONE + '<row r="4000000000"><c><v>1</v></c></row>'),
    "long-strings.xlsx": lambda: xlsx(
        "<row>" + '<c t="s"><v>0</v></c>' * 10_000 + "</row>", strings=f"<sst><si><t>{'a' * 10**6}</t></si></sst>"
    ),
    "lost-string.xlsx": lambda: xlsx('<row><c t="s"><v>99999</v></c></row>'),
    "string-count.xlsx": lambda: xlsx(ONE, strings='<sst uniqueCount="99999999999999"/>'),
    "far-date.xlsx": lambda: xlsx("<row>" + "".join(f'<c s="{k}"><v>-1e18</v></c>' for k in range(9)) + "</row>"),
    "rows.ods": lambda: ods(ods_cell(1000), rows=1_000_000),
    "columns.ods": lambda: ods(ods_cell(10**12)),
    "spaces.ods": lambda: ods(ods_cell(100, '<text:p><text:s text:c="16000000"/></text:p>')),
    "cut-short.dxf": lambda: dxf(STROKE)[:-30],
    "million.dxf": lambda: dxf("0\nPOINT\n" * 1_000_000),
    "circular.dxf": lambda: dxf(insert("a"), blocks=[block("a", insert("b")), block("b", insert("a"))]),
    "deep.dxf": lambda: doubling(40),
    "array.dxf": lambda: dxf(
        insert("a", (0, 0), (70, 30000), (71, 30000), (44, 1), (45, 1)), blocks=[block("a", STROKE)]
    ),
    "spline.dxf": lambda: dxf(spline(3, through=[(k, k % 2) for k in range(501)])),
    "degree.dxf": lambda: dxf(spline(90, control=[(k, k % 2) for k in range(99)])),
    "knots.dxf": lambda: dxf(spline(2, [0, 0, "nan", 1, 1, 1], control=[(0, 0), (1, 1), (2, 0)])),
    "nan.dxf": lambda: dxf(STROKE, line((1, 1), ("nan", 0))),
    "infinite.dxf": lambda: dxf(arc((0, 0), "1e999", 0, 180)),
}
SLOW = {
    "elements.xlsx": lambda: xlsx("<a/>" * 10_000_000),
    "just-within.xlsx": lambda: xlsx(("<row>" + "<c><v>1</v></c>" * 7 + "</row>") * 99_000),
    "dimension.xlsx": lambda: xlsx(ONE, before='<dimension ref="A1:XFD1048576"/>'),
    "backwards.xlsx": lambda: xlsx(ONE, before='<dimension ref="Z99:A1"/>', after='<mergeCell ref="Z99:A1"/>'),
    "merges.xlsx": lambda: xlsx(ONE, after='<mergeCell ref="A1:XFD1048576"/>' * 300_000),
    "nested.xlsx": lambda: xlsx("<a>" * 1_000_000 + "</a>" * 1_000_000),
    "far-dates.ods": lambda: ods(
        '<table:table-cell office:value-type="time" office:time-value="PT99999999999999999H00M00S"/>'
        '<table:table-cell office:value-type="date" office:date-value="-99999-01-01"/>'
        '<table:table-cell office:value-type="date" office:date-value="0000-01-01T23:59:60"/>'
    ),
    "iso-dates.xlsx": lambda: xlsx('<row><c t="d"><v>0000-01-01</v></c><c t="d"><v>+200000-01-01</v></c></row>'),
    "just-within.ods": lambda: ods(ods_cell(10), rows=99_999),
    "empty-rows.ods": lambda: ods("<table:table-cell table:number-columns-repeated='16384'/>", rows=16_000_000),
    "empty-cells.ods": lambda: ods("<table:table-cell table:number-columns-repeated='16000000'/>" * 100_000),
    "over-10-mb.dxf": lambda: dxf(STROKE * 1_000_000),
    "doubling.dxf": lambda: doubling(12),
    "vertices.dxf": lambda: dxf(polyline(*((k, k % 2) for k in range(500_000)))),
    "just-within.dxf": lambda: dxf(*(line((k, k % 2), (k + 1, 1 - k % 2)) for k in range(49_000))),
    "overlaid.dxf": lambda: dxf(*(line((k, 0), (k + 20_000, 0)) for k in range(20_000))),
    "huddled.dxf": lambda: dxf(*(line((k * 1e-6, 0), (100, k * 1e-6)) for k in range(20_000))),
    "arcs.dxf": lambda: dxf(polyline(*((k, 0, 1.5) for k in range(1_000)))),
    "splines.dxf": lambda: dxf(spline(9, control=[(k, k % 2) for k in range(2_000)])),
    "many-splines.dxf": lambda: dxf(*(spline(2, control=[(k, 0), (k + 0.5, 1), (k + 1, 0)]) for k in range(1_000))),
    "fitted.dxf": lambda: dxf(*(spline(3, through=[(499 * j + k, k % 2) for k in range(500)]) for j in range(10))),
    "texts.dxf": lambda: dxf(
        STROKE,
        insert("a") * 20_000,
        blocks=[
            block(
                "a", entity("MTEXT", (100, "AcDbEntity"), (100, "AcDbMText"), (10, 0), (20, 0), (1, "{\\fa;" * 100_000))
            )
        ],
    ),
}


def outcome(path):
    keys = {"arch": {"points": {"file": str(path), "sheet": "Loads"}, "supports": "fixed"}}
    if path.suffix == ".dxf":
        keys["arch"]["points"] = str(path)
    if "--truss" in sys.argv:
        keys = {"truss": {"bars": keys["arch"]["points"]}}
    try:
        graphstat.build(**keys)
    except graphstat.ProblemError as error:
        return " ".join(str(error).split())
    return "read"


if __name__ == "__main__":
    everything = "--all" in sys.argv
    seconds = 300 if everything else 30
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
    resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds))
    for name, make in (QUICK | SLOW if everything else QUICK).items():
        contents = make()
        path = Path(sys.argv[1]) / name
        path.write_bytes(contents.encode() if isinstance(contents, str) else contents)
        start = time.process_time()
        said = outcome(path)
        print(name, f"{time.process_time() - start:.2f}", said, sep="\t", flush=True)
