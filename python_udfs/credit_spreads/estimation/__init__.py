"""Statistical estimators on numpy arrays."""
