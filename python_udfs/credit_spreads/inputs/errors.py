"""The error for input that stops a build."""


class InputError(Exception):
    """Names the file and the cause, in words meant for the person who owns the file."""
