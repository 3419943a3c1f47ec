"""The graphical route: the cracked section, the steps of resisting moment, and the stirrups."""
