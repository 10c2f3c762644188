"""Trains the text reader's network by connectionist temporal classification (CTC)."""

import argparse
import struct
import time
from pathlib import Path

import torch
from torch import Tensor

from .alphabet import CHARACTERS, CLASSES, classes_of, composition
from .generator import ROOT, batches
from .loop import Plan, train
from .muon import Muon
from .network import Layer, Network

# This follows src/text/frames/grid.rs.
CHANNELS = 8

WIDTH = 192
EXPANDED = 336
BITS = 7
PINNED_COLUMNS = 32
SHIPPED = ROOT / "models/text.bin"
# What src/text/model.rs describes: the magic, the version and the alphabet. The network follows.
HEADER = b"SPTX\x01" + struct.pack("<H", len(CHARACTERS.encode())) + CHARACTERS.encode()


def layers() -> list[Layer]:
    """Five layers see shapes, one gathers each column of them into a frame, and the rest give frames their context."""
    near = [
        Layer(WIDTH, WIDTH, (1, 5), depthwise=True, normalized=False, relu=False),
        Layer(WIDTH, WIDTH, skip=2, bits=BITS),
    ]
    far = [
        Layer(WIDTH, WIDTH, (1, 11), depthwise=True, normalized=False, relu=False),
        Layer(WIDTH, EXPANDED, bits=BITS),
        Layer(EXPANDED, WIDTH, normalized=False, relu=False, skip=3, bits=BITS),
    ]
    return [
        Layer(CHANNELS, 32, (4, 4), (2, 2)),
        Layer(32, 64, (3, 3), (2, 2), bits=BITS),
        Layer(64, 64, (3, 3), skip=1, bits=BITS),
        Layer(64, 80, (3, 3), (2, 1), bits=BITS),
        Layer(80, 80, (3, 3), skip=1, bits=BITS),
        Layer(80, WIDTH, (3, 1), padding=(0, 0), bits=BITS),
        *near * 2,
        *(far + near) * 3,
        Layer(WIDTH, len(CLASSES), normalized=False, relu=False, composition=composition()),
    ]


def loss_of(network: Network, batch: list[Tensor]) -> Tensor:
    """Minus the log of the texts' probability, for each character."""
    grids, frames, lengths, code_points = batch
    scores = network(grids.permute(0, 3, 1, 2))[:, :, 0].permute(2, 0, 1).float().log_softmax(2)
    total = torch.nn.functional.ctc_loss(
        scores, classes_of(code_points), frames.long(), lengths.long(), reduction="sum", zero_infinity=True
    )
    return total / len(code_points)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--minutes", type=float, default=100)
    parser.add_argument("--learning-rate", type=float, default=4e-3)
    parser.add_argument("--from-shipped", action="store_true", help="start from the weights in models/")
    parser.add_argument("--checkpoint", type=Path, default=ROOT / "build/training/text.pt")
    parser.add_argument("--output", type=Path, default=SHIPPED)
    options = parser.parse_args()

    network = Network(layers())

    # A resumed run must not see the same ink again.
    stream = batches("text", options.data, time.time_ns())
    example = next(grids[:1, :, :PINNED_COLUMNS] for grids, *_ in stream if grids.shape[2] >= PINNED_COLUMNS)
    if options.from_shipped:
        network.restore(SHIPPED.read_bytes().removeprefix(HEADER), next(stream)[0].permute(0, 3, 1, 2))

    def publish() -> str:
        # A grid and the scores that it gets here, which the Rust must reproduce.
        scores = network(example.permute(0, 3, 1, 2)).permute(0, 2, 3, 1)
        options.output.with_suffix(".pin").write_bytes(example.numpy().tobytes() + scores.numpy().tobytes())
        return f"{options.output.write_bytes(HEADER + network.export())} bytes"

    plan = Plan(
        options.minutes, options.learning_rate, options.checkpoint, rounded_from=0.93, frozen_from=0.93, optimizer=Muon
    )
    train(network, lambda batch: loss_of(network, batch), stream, plan, publish)


if __name__ == "__main__":
    main()
