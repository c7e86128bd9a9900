"""Safe, fast writing of CSV files and workbooks."""
