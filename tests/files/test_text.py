import codecs
import csv

import openpyxl
import pytest

from framework import InputError
from framework.files import (
    FileCheck,
    Table,
    cache_dir,
    read_json,
    read_text,
    read_yaml,
    write_atomic,
    write_csv,
    write_workbook,
)

TEXT = "id,name\n1,Zoë Müller\n2,José\n"
TRICKY = ["=1+1", "@SUM(A1)", "<b>", "a_b%", "$x$", "${x}", "#N/A", "007"]


@pytest.fixture
def saved(tmp_path):
    def save(content):
        path = tmp_path / "file"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return save


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
)
def test_unicode_and_line_ends(saved, encoding, line_end):
    assert read_text(saved(TEXT.replace("\n", line_end).encode(encoding))) == TEXT


@pytest.mark.parametrize(
    ("page", "name"),
    [
        ("cp1252", "Søren Ångström"),
        ("cp1250", "Łukasz Wałęsa"),
        ("mac_roman", "José Müller"),
        ("cp1251", "Иван Петров"),
        ("cp932", "田中 太郎 タナカ"),
        ("gbk", "王伟 张三 李四"),
        ("cp949", "김민수 이영희"),
    ],
)
def test_a_code_page_is_guessed_aloud(saved, page, name):
    with pytest.warns(UserWarning, match="ROUTEBENCH_ENCODING"):
        assert read_text(saved(f"1,{name}\n".encode(page))) == f"1,{name}\n"


def test_a_code_page_can_be_chosen(saved, monkeypatch):
    monkeypatch.setenv("ROUTEBENCH_ENCODING", "cp1250")
    assert read_text(saved("Dvořák".encode("cp1250"))) == "Dvořák"


def test_one_stray_byte_does_not_spoil_utf8(saved):
    with pytest.warns(UserWarning, match="stray"):
        assert read_text(saved(TEXT.encode().replace("ë".encode(), b"\xeb"))) == TEXT


@pytest.mark.parametrize(
    ("reader", "content", "message"),
    [
        (read_text, b"\x89PNG\0\0\0\x01\xff", "not a text file"),
        (read_text, codecs.BOM_UTF16_LE + b"a\0b", "cut off"),
        (read_json, '{"a": [1,\n 2', "line 2, column 3.*cut off"),
        (read_json, '{"a": 1, "a": 2}', "'a' appears twice"),
        (read_json, "[" * 100_000, "nested too deeply"),
        (read_yaml, "a: 1\n b: 2", "line 2"),
        (read_yaml, "!!python/object/apply:os.getcwd []", "not valid YAML"),
    ],
    ids=range(7),
)
def test_bad_content_is_named(saved, reader, content, message):
    with pytest.raises(InputError, match=message):
        reader(saved(content))


def test_missing_file_and_folder(tmp_path):
    with pytest.raises(InputError, match="no such file"):
        read_text(tmp_path / "absent")
    with pytest.raises(InputError, match="is a folder"):
        read_text(tmp_path)


def test_yaml_from_notepad(saved):
    assert read_yaml(saved("a: é\r\nb: ${x}\r\n".encode("utf-16"))) == {"a": "é", "b": "${x}"}


@pytest.mark.parametrize(
    ("typed", "neighbour", "expected"),
    [
        ("12,5", "", 12.5),
        ("1,234", "0,5", 1.234),
        ("1.234", "", 1.234),
        ("1,234.5", "", 1234.5),
        ("1.234,5", "", 1234.5),
        ("1\u00a0234,5", "", 1234.5),
        ("\u22123", "", -3),
        ("1.2E+2", "", 120),
        ("1,234", "", "can mean 1.234 or 1234"),
        ("1.234", "0,5", "can mean 1.234 or 1234"),
        ("nan", "", "not a number"),
        (True, "", "not a number"),
        (" ", "", "missing"),
    ],
)
def test_numbers_as_typed(typed, neighbour, expected):
    check = FileCheck("file", [typed, neighbour])
    number = check.number("row 2", typed)
    if isinstance(expected, str):
        with pytest.raises(InputError, match=f"file, row 2: .*{expected}"):
            check.finish()
    else:
        assert number == expected


def test_csv_keeps_text_and_numbers_apart(tmp_path):
    write_csv(tmp_path / "a.csv", ["value"], [["=1+1"], [-2.5], ["-2"], ["007"], ["é,\n"]])
    with (tmp_path / "a.csv").open(encoding="utf-8-sig", newline="") as stream:
        assert [row[0] for row in csv.reader(stream)][1:] == ["'=1+1", "-2.5", "-2", "007", "é,\n"]


def test_workbook_keeps_text_and_finds_legal_sheet_names(tmp_path):
    names = ["a/b", "A:B", "x" * 40, "x" * 41, "'"]
    write_workbook(tmp_path / "a.xlsx", [Table(name, TRICKY, [TRICKY]) for name in names])
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    assert book.sheetnames == ["a_b", "A_B (2)", "x" * 31, "x" * 27 + " (2)", "_"]
    assert [(cell.value, cell.data_type) for cell in book["a_b"][2]] == [(t, "s") for t in TRICKY]


def test_a_failed_write_leaves_the_old_file_and_no_draft(tmp_path):
    write_atomic(tmp_path / "a", "old")
    with pytest.raises(TypeError):
        write_atomic(tmp_path / "a", 5)
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("a", "old")]


def test_cache_can_be_moved(tmp_path, monkeypatch):
    monkeypatch.setenv("ROUTEBENCH_CACHE", str(tmp_path))
    assert cache_dir() == tmp_path
