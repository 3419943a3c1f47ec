"""How many there may be of any one part."""

from typing import Annotated

from pydantic import Field

MOST_PARTS = 24
PartCount = Annotated[int, Field(strict=True, ge=1, le=MOST_PARTS)]
