"""Pages show dates as ISO 8601, which reads the same in every country."""

DATE_FORMAT = SHORT_DATE_FORMAT = "Y-m-d"
DATETIME_FORMAT = SHORT_DATETIME_FORMAT = "Y-m-d H:i T"
TIME_FORMAT = "H:i"
DECIMAL_SEPARATOR = "."  # drawings and styles hold numbers too
DATE_INPUT_FORMATS = ["%Y-%m-%d"]
