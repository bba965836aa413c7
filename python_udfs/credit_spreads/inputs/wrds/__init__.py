"""The downloads from WRDS that make sense only together: TRACE, FISD and the link tables."""
