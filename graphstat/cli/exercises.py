"""`graphstat exercise` and `graphstat mark`."""

import click

COMMANDS: list[click.Command] = []
