"""The bytes of a file, whether it lies in the data folder or in a zip there."""

import hashlib
import shutil
import tempfile
import threading
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import IO
from xml.etree.ElementTree import ParseError

import duckdb
import pyarrow as pa
from python_calamine import CalamineError

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.formats import limits

_unpacking = threading.RLock()


@contextmanager
def decoding_errors() -> Iterator[None]:
    try:
        yield
    except (
        OSError,
        EOFError,
        NotImplementedError,  # a zip's compression method
        UnicodeError,
        zlib.error,
        zipfile.BadZipFile,
        CalamineError,
        ParseError,
        pa.ArrowException,
        duckdb.InvalidInputException,
        duckdb.IOException,
    ) as error:
        cause = (str(error).splitlines() or [type(error).__name__])[0]
        raise InputError(f"cannot be read: {cause}") from None


@dataclass(eq=False)
class Content:
    place: "Path | Content"  # the file itself, or the zip that holds it
    work: Path  # the one folder that anything is unpacked into
    member: zipfile.ZipInfo | None = None
    _unpacked: Path | None = field(default=None, init=False)

    @property
    def size(self) -> int:
        return self.member.file_size if self.member else self.path.stat().st_size

    def open(self) -> IO[bytes]:
        if isinstance(self.place, Path) or self.member is None or self._unpacked:
            return self.path.open("rb")
        if self.member.flag_bits & 1:
            raise InputError("is locked with a password")
        with zipfile.ZipFile(self.place.path) as archive:
            return archive.open(self.member)  # stops at the size that the zip declares

    def start(self, size: int) -> bytes:
        with self.open() as stream:
            return stream.read(size)

    @property
    def path(self) -> Path:
        """A zip's member is unpacked on first need, under a name of our own."""
        if isinstance(self.place, Path):
            return self.place
        with _unpacking:
            if self._unpacked is None:
                self.work.mkdir(parents=True, exist_ok=True)
                with (
                    self.open() as stream,
                    tempfile.NamedTemporaryFile(dir=self.work, delete=False) as copy,
                ):
                    shutil.copyfileobj(stream, copy)
                self._unpacked = Path(copy.name)
            return self._unpacked

    @cached_property
    def sha256(self) -> str:
        digest = hashlib.sha256()
        with decoding_errors(), self.open() as stream:
            while block := stream.read(limits.MIB):
                digest.update(block)
        return digest.hexdigest()


@dataclass
class Allowance:
    """What one zip in the folder may still unpack to, with the zips inside it."""

    members: int = limits.MAX_ZIP_MEMBERS
    size: int = limits.MAX_ZIP_BYTES


def zip_members(content: Content, allowance: Allowance, depth: int) -> dict[str, Content]:
    """The files of a zip by name, which is never used as a path."""
    limits.enforce("depth of zips inside zips", depth, limits.MAX_ZIP_DEPTH)
    with decoding_errors(), zipfile.ZipFile(content.path) as archive:
        members = [member for member in archive.infolist() if not member.filename.endswith("/")]
    size = sum(member.file_size for member in members)
    allowance.members -= len(members)
    allowance.size -= size
    limits.enforce(
        "number of files", limits.MAX_ZIP_MEMBERS - allowance.members, limits.MAX_ZIP_MEMBERS
    )
    limits.enforce(
        "unzipped size in bytes", limits.MAX_ZIP_BYTES - allowance.size, limits.MAX_ZIP_BYTES
    )
    if size > limits.RATIO_GRACE_BYTES:
        limits.enforce("compression ratio", size / content.size, limits.MAX_COMPRESSION_RATIO)
    found: dict[str, Content] = {}
    for member in sorted(members, key=lambda member: member.filename):
        name = member.filename.replace("\\", "/").lstrip("/")
        if name in found:
            raise InputError(f"holds two files named {name}")
        found[name] = Content(content, content.work, member)
    return found
