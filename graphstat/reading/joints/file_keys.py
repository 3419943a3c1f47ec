"""The keys of joints and members that may name a file. What reads the file is imported only when one does."""

from typing import Any

from graphstat.reading.file_keys import FileKey, MemberList, NamedFile


def file_key_of_joints(listed: MemberList) -> FileKey:
    def read(file: NamedFile) -> dict[str, Any]:
        from graphstat.reading.joints.files import joints_in

        return joints_in(file, listed)

    return FileKey(f"{listed.table}.joints", read)


def file_key_of_members(listed: MemberList) -> FileKey:
    def read(file: NamedFile) -> dict[str, Any]:
        from graphstat.reading.joints.files import members_in

        return members_in(file, listed)

    return FileKey(f"{listed.table}.{listed.key}", read)
