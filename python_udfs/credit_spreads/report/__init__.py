"""The HTML report, its figures and its workbook."""
