"""Batches from the Rust programs in `training/feed`, which alone make ink and turn it into features."""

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
        raise EOFError("The feed stopped in the middle of a batch")
    return data


def _array(stream: IO[bytes]) -> Tensor:
    (rank,) = struct.unpack("<I", _read(stream, 4))
    shape = struct.unpack(f"<{rank}I", _read(stream, 4 * rank))
    return torch.frombuffer(_read(stream, 4 * prod(shape)), dtype=torch.float32).view(shape)


def batches(program: str, *arguments: object) -> Iterator[list[Tensor]]:
    """Builds and runs a feed, and gives the arrays of each batch that it writes."""
    cargo = ["cargo", "run", "--quiet", "--release", "--locked", "--bin", program, "--", *map(str, arguments)]
    with subprocess.Popen(cargo, cwd=ROOT / "training/feed", stdout=subprocess.PIPE) as feed:
        assert feed.stdout is not None
        while count := feed.stdout.read(4):
            yield [_array(feed.stdout) for _ in range(int.from_bytes(count, "little"))]
    if feed.returncode != 0:
        raise RuntimeError(f"The {program} feed failed")
