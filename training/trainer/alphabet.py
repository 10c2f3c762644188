"""The characters that the text model reads. They are written into its file, where the reader finds them."""

import unicodedata

import torch
from torch import Tensor

CHARACTERS = (
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 .,'\"-!?:;/()$%+=*&@#_[]<>"
    "àáâãäåæçèéêëìíîïðñòóôõöøùúûüýþÿœßÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞŸŒªºµ€£°×÷¿¡"
)
# The CTC blank comes first, and the class of ink that is not writing comes last.
CLASSES = "\0" + CHARACTERS + "\ufffd"

_CLASS_OF = {ord(character): index for index, character in enumerate(CLASSES)}
_SLASHED = {"ø": "o\u0338", "Ø": "O\u0338"}


def classes_of(code_points: Tensor) -> Tensor:
    return torch.tensor([_CLASS_OF[code_point] for code_point in code_points.long().tolist()])


def composition() -> Tensor:
    """A row for each class, with a 1 for its base character and for its accent.

    The weights of "é" are those of "e" plus those of the acute, so it learns from every "e" and every acute.
    """
    parts = [_SLASHED.get(character, unicodedata.normalize("NFD", character)) for character in CLASSES]
    columns = sorted(set("".join(parts)))
    return torch.tensor([[float(column in own) for column in columns] for own in parts])
