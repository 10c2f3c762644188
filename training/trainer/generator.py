"""Batches from the Rust programs in `training/generator`, which alone make ink and turn it into features."""

import struct
import subprocess
from collections.abc import Iterator
from math import prod
from pathlib import Path
from typing import IO

import torch
from torch import Tensor

ROOT = Path(__file__).resolve().parents[2]


def _read(stream: IO[bytes], size: int) -> bytearray:
    data = bytearray(stream.read(size))
    if len(data) < size:
        raise EOFError("The data generator stopped in the middle of a batch")
    return data


def _array(stream: IO[bytes]) -> Tensor:
    (rank,) = struct.unpack("<I", _read(stream, 4))
    shape = struct.unpack(f"<{rank}I", _read(stream, 4 * rank))
    return torch.frombuffer(_read(stream, 4 * prod(shape)), dtype=torch.float32).view(shape)


def batches(program: str, *arguments: object) -> Iterator[list[Tensor]]:
    """Builds and runs a data generator, and gives the arrays of each batch that it writes."""
    cargo = ["cargo", "run", "--quiet", "--locked", "--profile", "generator", "--package", "data-generator"]
    with subprocess.Popen(
        [*cargo, "--bin", program, "--", *map(str, arguments)], cwd=ROOT, stdout=subprocess.PIPE
    ) as generator:
        assert generator.stdout is not None
        while count := generator.stdout.read(4):
            yield [_array(generator.stdout) for _ in range(int.from_bytes(count, "little"))]
    if generator.returncode != 0:
        raise RuntimeError(f"The {program} data generator failed")
