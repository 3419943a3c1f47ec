"""The materials that a drawing can show in section, by the names that a problem file gives them."""

from typing import Literal

GroundName = Literal["fill", "earth", "silt", "sand", "gravel", "clay", "rock"]
MaterialName = GroundName | Literal["concrete", "later-concrete", "steel", "masonry", "timber", "paving"]
