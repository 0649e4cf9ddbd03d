"""The report of `qcheck audit`, for a reader who did not write the specs.

claims    what a certificate says, read back from its text
rules     which of the kernel's rules it calls on
programs  drawings, denotations and plots, each made in a worker
trusted   the kernel's own files
pages     all that as HTML or Markdown
"""
