import pytest

from validator.readers import limits

LAUGHS = "x-0: &a0 [x]\n" + "".join(f"x-{n + 1}: &a{n + 1} [{f'*a{n},' * 9}]\n" for n in range(15))
TOO_MANY = limits.MOST_CONNECTIONS + 1


@pytest.mark.parametrize(
    ("make", "name", "message"),
    [
        (lambda: b" " * (limits.MOST_BYTES + 1), "a.yaml", "larger than 32 MB"),
        (lambda: "[" * 100_000, "a.yaml", "levels deep"),
        (lambda: "[" * 100_000, "a.json", "levels deep"),
        (lambda: "[" * 30 + "]" * 30, "a.json", "levels deep"),
        (lambda: LAUGHS, "a.yaml", "aliases expand"),
        (lambda: f"x-: &c {{loads: [{'{q: 1},' * 400}]}}\nconnections: [{'*c,' * 1500}]", "a.yaml", "10,000 errors"),
        (lambda: "connections:\n" + "- id: A\n" * TOO_MANY, "a.yaml", "50,000 connections"),
        (lambda: '{"connections": [' + "{}," * TOO_MANY + "{}]}", "a.json", "50,000 connections"),
        (lambda: "id,fastener\n" + "A,8d\n" * TOO_MANY, "a.csv", "50,000 rows"),
        (lambda: "id,fastener" + ",x" * 2000, "a.csv", "1,000 columns"),
        (
            lambda: "connections: [{id: A, fastener: 8d, layout: {rows: 200, per_row: 200}}]",
            "a.yaml",
            "10,000 fasteners",
        ),
    ],
)
def test_past_a_limit_there_is_a_clear_refusal(refused, make, name, message):
    assert message in refused(make(), name)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda xml: xml + b" " * limits.MOST_UNZIPPED_BYTES, "unzips to more than 64 MB"),
        (lambda xml: b'<!DOCTYPE x [<!ENTITY a "b">]>' + xml, "DOCTYPE"),
        (lambda xml: xml.replace(b"</sheetData>", b"<row><c><v>1</v></c></row>" * TOO_MANY + b"</sheetData>"), "rows"),
        (
            lambda xml: xml.replace(
                b"</sheetData>", b'</sheetData><mergeCells><mergeCell ref="B2:XFD1048576"/></mergeCells>'
            ),
            "values",
        ),
    ],
)
def test_workbook_limits(refused, workbook, with_sheet, change, message):
    assert message in refused(with_sheet(workbook(S=[["id", "fastener"], ["A", "8d"]]), change), "a.xlsx")
