"""The web page and the HTTP API. The server keeps nothing, and reads no path that a request names."""
