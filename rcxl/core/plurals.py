"""The plural of a noun in a message."""


def plural(noun: str, count: int) -> str:
    return noun if count == 1 else f"{noun}s"
