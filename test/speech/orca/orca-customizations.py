"""Orca runs this at its start. Speech goes to transcript.py, and only what the page causes is spoken."""
from orca import debug, settings

settings.speechServerFactory = "transcript"
settings.speechFactoryModules = ["transcript"]

for noise in ("enableKeyEcho", "enableSound", "sayAllOnLoad", "pageSummaryOnLoad"):
    setattr(settings, noise, False)

# The test watches this file grow, to know when Orca has finished with a key.
debug.debugFile.reconfigure(line_buffering=True)
