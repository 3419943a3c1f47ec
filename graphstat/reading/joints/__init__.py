"""What trusses and frames read alike: named joints, and the members that run between them."""
