"""What the analyses of all structures share: the ledger in which two routes are compared, and the solution."""
