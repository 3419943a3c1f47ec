"""A plane frame of any shape: members, bars, hinges and supports, joined as the user likes."""
