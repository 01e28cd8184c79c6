"""How much input is read. Each limit is far above any real job, and keeps time and memory bounded."""

MOST_BYTES = 32 * 2**20
MOST_UNZIPPED_BYTES = 64 * 2**20
MOST_CONNECTIONS = 50_000
MOST_NESTING = 20
MOST_VALUES = 5_000_000  # in a YAML or JSON file once aliases are expanded; cells in a spreadsheet
MOST_ROWS = MOST_CONNECTIONS  # rows with something in them, over all sheets
MOST_COLUMNS = 1_000
MOST_SHEETS = 200
MOST_LIST_ENTRIES = 500
MOST_FAULTS = 100  # looked for in one connection
MOST_PROBLEMS = 10_000  # looked for in one file

TOO_MANY_CONNECTIONS = f"more than {MOST_CONNECTIONS:,} connections; split the job into several files"
TOO_MANY_VALUES = f"more than {MOST_VALUES:,} values; split the job into several files"
TOO_MANY_ROWS = f"more than {MOST_ROWS:,} rows; split the job into several files"
TOO_MANY_COLUMNS = f"more than {MOST_COLUMNS:,} columns"
TOO_DEEP = f"nested more than {MOST_NESTING} levels deep"
