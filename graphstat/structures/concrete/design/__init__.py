"""How the bars are arranged. These are the rules of detailing, which the two routes share."""
