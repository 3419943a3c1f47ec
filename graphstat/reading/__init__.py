"""From the text of a problem file to a `Problem`, or to one clear refusal."""
