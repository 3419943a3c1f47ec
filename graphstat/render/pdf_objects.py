"""The syntax of a PDF file (ISO 32000-1, section 7): numbered objects, streams, and the table that finds them."""

import hashlib
import zlib


def text_string(text: str) -> str:
    """In hexadecimal, so that no character can be taken for syntax."""
    return f"<FEFF{text.encode('utf-16-be').hex()}>"


class Objects:
    """Objects are known by their references, such as `3 0 R`."""

    def __init__(self) -> None:
        self._bodies: dict[str, bytes] = {}

    def reserve(self) -> str:
        """A reference to an object that is to be `put` later."""
        reference = f"{len(self._bodies) + 1} 0 R"
        self._bodies[reference] = b"null"
        return reference

    def put(self, reference: str, entries: str) -> str:
        self._bodies[reference] = f"<<{entries}>>".encode("ascii")
        return reference

    def add(self, entries: str) -> str:
        return self.put(self.reserve(), entries)

    def stream(self, data: bytes, entries: str = "") -> str:
        packed = zlib.compress(data)
        reference = self.add(f"/Length {len(packed)} /Filter/FlateDecode {entries}")
        self._bodies[reference] += b"\nstream\n" + packed + b"\nendstream"
        return reference

    def file(self, catalog: str, info: str) -> bytes:
        data, count = bytearray(b"%PDF-1.6\n%\xe2\xe3\xcf\xd3\n"), len(self._bodies) + 1
        table = f"xref\n0 {count}\n0000000000 65535 f \n"
        for number, body in enumerate(self._bodies.values(), start=1):
            table += f"{len(data):010} 00000 n \n"
            data += b"%d 0 obj\n%b\nendobj\n" % (number, body)
        identity = f"<{hashlib.sha256(data).hexdigest()[:32]}>"
        trailer = f"trailer\n<</Size {count} /Root {catalog} /Info {info} /ID[{identity}{identity}]>>"
        return bytes(data) + f"{table}{trailer}\nstartxref\n{len(data)}\n%%EOF\n".encode("ascii")
