"""Bytes to text, in the encodings that editors and spreadsheets save."""

import codecs
import re

from validator.readers.tree import refusal

_MARKED = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_ADVICE = "save it as UTF-8"


def decode(content: bytes, file: str) -> str:
    """The text of a file, with every line end as \\n."""
    encoding = next((name for mark, name in _MARKED if content.startswith(mark)), None) or _unmarked(content)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        # UTF-8 characters beside bytes that are not: either reading would garble some of the file.
        if encoding != "utf-8" or re.search(rb"[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\xbf]{2}", content):
            raise refusal(file, f"the text is damaged or mixes encodings; {_ADVICE}", line) from None
        try:
            text = content.decode("cp1252")
        except UnicodeDecodeError:
            raise refusal(file, f"the text is not UTF-8, UTF-16 or Windows-1252; {_ADVICE}", line) from None
    text = text.lstrip("\ufeff").rstrip("\x1a\0")
    if "\0" in text:
        raise refusal(file, "this is not a text file")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _unmarked(content: bytes) -> str:
    start = content[:400]
    if start[1::2].count(0) > len(start) / 4:
        return "utf-16-le"
    return "utf-16-be" if start[::2].count(0) > len(start) / 4 else "utf-8"
