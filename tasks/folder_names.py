"""The folder that holds a building's files."""

import hashlib
import re
import unicodedata

BUILDINGS = "buildings"

_LONGEST = 48
_PLAIN = re.compile(r"[A-Za-z0-9](?:[A-Za-z0-9._-]*[A-Za-z0-9])?")
_WINDOWS_DEVICE = re.compile(r"(?:con|prn|aux|nul|com\d|lpt\d)(?:\..*)?", re.IGNORECASE)


def folder_name(building_id: str) -> str:
    """A name that every file system takes, from the id alone, so that no other row can change it.

    Only plain ids that differ just in case can share a folder, and the readers refuse the second of those.
    """
    plain = _PLAIN.fullmatch(building_id) and not _WINDOWS_DEVICE.fullmatch(building_id)
    if plain and len(building_id) <= _LONGEST:
        return building_id
    letters = unicodedata.normalize("NFKD", building_id).encode("ascii", "ignore").decode()
    words = "-".join(re.findall(r"[A-Za-z0-9]+", letters))[:32].rstrip("-")
    digest = hashlib.sha256(building_id.encode("utf-8", "surrogatepass")).hexdigest()[:12]
    return f"{words or 'id'}~{digest}"  # no plain name has a tilde
