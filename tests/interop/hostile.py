"""Files that are small or endless, and would each take gigabytes if they were simply decoded."""

import io
import zipfile

MIB = 1 << 20
CARD = b"BEGIN:VCARD\nFN:A\n"
RELATIONS = b"http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def workbook(strings=b"<sst/>", rows=b"", more=()):
    link = b'<Relationships><Relationship Id="r" Type="%s/%s" Target="%s"/></Relationships>'
    parts = {
        "[Content_Types].xml": b"<Types/>",
        "_rels/.rels": link % (RELATIONS, b"officeDocument", b"xl/workbook.xml"),
        "xl/_rels/workbook.xml.rels": link % (RELATIONS, b"worksheet", b"worksheets/sheet1.xml"),
        "xl/workbook.xml": b'<workbook xmlns:r="%s"><sheets><sheet name="A" r:id="r"/></sheets></workbook>'
        % RELATIONS,
        "xl/sharedStrings.xml": strings,
        "xl/worksheets/sheet1.xml": b"<worksheet><sheetData>%s</sheetData></worksheet>" % rows,
    } | dict(more)
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return file.getvalue()


def cell(content):
    return workbook(rows=b'<row><c t="inlineStr"><is>%s</is></c></row>' % content)


def aliases():
    levels = (
        b"a%d: &a%d [%s]\n" % (level, level, b",".join([b"*a%d" % (level - 1)] * 9)) for level in range(1, 30)
    )
    return b"a0: &a0 x\n" + b"".join(levels)


def json_list(name, entry, count):
    return b'"%s":[%s]' % (name, b",".join([entry] * count))


# Each with its format, and what its refusal has to name.
FILES = {
    "a line": ("vcard", lambda: CARD + b"NOTE:" + b"x" * 600 * MIB, "8 MiB"),
    "a folded line": ("vcard", lambda: CARD + b"NOTE:x\n" + (b" " + b"x" * 999 + b"\n") * 100_000, "8 MiB"),
    "parameters": ("vcard", lambda: CARD + b"TEL" + b";A=b" * MIB + b":1\n", "16"),
    "properties": ("vcard", lambda: CARD + b"TEL:1\n" * 10 * MIB, "10000"),
    "cards in cards": ("vcard", lambda: b"BEGIN:VCARD\n" * MIB, "line"),
    "columns": ("csv", lambda: b"Name,Phone" + b",a" * MIB + b"\n", "16384"),
    "an open quote": ("csv", lambda: b'Name,Phone\n"' + (b"x" * 999 + b"\n") * 600_000, "line 2"),
    "values in a cell": ("csv", lambda: b"Name,Phone,Website\nA,201," + b"a:::" * 2_000_000, "10000"),
    "numbers in a cell": ("csv", lambda: b"Name,Phone\nA," + b"1:::" * 2_000_000, "10000"),
    "a label of many values": (
        "csv",
        lambda: b"Name,Phone 1 - Label,Phone 1 - Value\nA," + b"x" * MIB + b"," + b"201:::" * 9_000,
        "4096",
    ),
    "LDIF": ("ldif", lambda: b"dn: cn=a\n" + b"mail: a@b\n" * 2 * MIB, "16 MiB"),
    "LDIF's lists": (
        "ldif",
        lambda: (
            b"dn: cn=g\nobjectClass: group\ncn: "
            + b"x" * MIB
            + b"\n"
            + b"member: a\n" * 9_000
            + b"\ndn: a\ncn: A\n"
        ),
        "100",
    ),
    "XML's size": ("xml", lambda: b"<phonebook>" + b" " * 600 * MIB, "64 MiB"),
    "XML's depth": ("xml", lambda: b"<a>" * MIB, "32"),
    "XML's fields": ("xml", lambda: b"<phonebook><contact>" + b"<a>1</a>" * 7_800_000, "10000"),
    "XML's empty fields": ("xml", lambda: b"<phonebook><contact>" + b"<a/>" * 15_700_000, "10000"),
    "XML's other elements": (
        "xml",
        lambda: b"<phonebook>" + b"<a/>" * 15_700_000 + b"</phonebook>",
        "100000",
    ),
    "XML's text": ("xml", lambda: b"<phonebook>" + (b"x" * 999 + b"\n") * 63_000, "8 MiB"),
    "YAML's aliases": ("contacto", aliases, "1 MiB"),
    "YAML's depth": ("contacto", lambda: b"- " * MIB, "line 1"),
    "YAML's list": ("contacto", lambda: b"G:\n  E:\n    phone: [" + b"1, " * 2_000_000 + b"]\n", "10000"),
    "YAML's list of lines": ("contacto", lambda: b"G:\n  E:\n    a:\n" + b"    - 1\n" * 750_000, "10000"),
    "YAML's list as a key": ("contacto", lambda: b"[" + b"1, " * 2_000_000 + b"]\n", "64 MiB"),
    "YAML's entities": ("contacto", lambda: b"G:\n" + b" a:\n" * 3_000_000, "192 MiB"),
    "YAML's long group": ("contacto", lambda: b"? " + b"x" * MIB + b"\n:\n" + b" a:\n" * 9_000, "192 MiB"),
    "JSON's size": ("jsonl", lambda: b'{"contact": {"notes": "' + b"x" * 600 * MIB, "64 MiB"),
    "JSON's depth": ("jsonl", lambda: b'{"contact": ' + b"[" * MIB, "line 1"),
    "JSON's list": ("jsonl", lambda: b'{"contact":{%s}}' % json_list(b"phones", b"{}", 2_000_000), "10000"),
    "JSON's lists": (
        "jsonl",
        lambda: b"{%s}" % json_list(b"versions", b"{%s}" % json_list(b"phones", b"{}", 9_000), 220),
        "64 MiB",
    ),
    "JSON's groups": ("jsonl", lambda: b'{"group":{"name":"a"}}\n' * 2_000_000, "100000"),
    "a workbook's part": ("xlsx", lambda: workbook(b"<sst>" + b" " * 600 * MIB), "128 MiB"),
    "a workbook's cell": ("xlsx", lambda: cell(b"<t>" + b"x" * 600 * MIB + b"</t>"), "8 MiB"),
    "a workbook's cell in runs": (
        "xlsx",
        lambda: cell((b"<r><t>" + b"x" * 999 + b"</t></r>") * 600_000),
        "8 MiB",
    ),
    "a workbook's texts": (
        "xlsx",
        lambda: workbook(b"<sst>" + b"<si><t>a</t></si>" * 7_500_000 + b"</sst>"),
        "limit",
    ),
    "a workbook's text in many cells": (
        "xlsx",
        lambda: workbook(
            b"<sst><si><t>" + b"x" * MIB + b"</t></si></sst>",
            b"<row>" + b'<c t="s"><v>0</v></c>' * 9_000 + b"</row>",
        ),
        "16 MiB",
    ),
    "a workbook's parts": ("xlsx", lambda: workbook(more={str(it): b"" for it in range(200_000)}), "4 MiB"),
}
