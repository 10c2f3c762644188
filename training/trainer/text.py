"""Trains the text reader's network on synthetic handwriting, by the sum over all alignments of frames with text."""

import argparse
import time
from pathlib import Path

import torch
from torch import Tensor

from .generator import ROOT, batches
from .loop import Plan, train
from .muon import Muon
from .network import Layer, Network

# These follow src/text/grid.rs and src/text/alphabet.rs.
CHANNELS = 8
CLASSES = 90

WIDTH = 192
BITS = 7
PINNED_COLUMNS = 32
SHIPPED = ROOT / "models/text.bin"


def layers() -> list[Layer]:
    """Four layers see shapes, one gathers each column of them into a frame, and the rest give frames their context."""
    context = [
        Layer(WIDTH, WIDTH, (1, 5), depthwise=True, normalized=False, relu=False),
        Layer(WIDTH, WIDTH, skip=2, bits=BITS),
    ]
    return [
        Layer(CHANNELS, 32, (4, 4), (2, 2)),
        Layer(32, 64, (3, 3), (2, 2), bits=BITS),
        Layer(64, 64, (3, 3), skip=1, bits=BITS),
        Layer(64, 80, (3, 3), (2, 1), bits=BITS),
        Layer(80, WIDTH, (3, 1), padding=(0, 0), bits=BITS),
        *context * 5,
        Layer(WIDTH, CLASSES, normalized=False, relu=False),
    ]


def loss_of(network: Network, batch: list[Tensor]) -> Tensor:
    """Minus the log of the texts' probability, for each character."""
    grids, frames, lengths, classes = batch
    scores = network(grids.permute(0, 3, 1, 2))[:, :, 0].permute(2, 0, 1).log_softmax(2)
    total = torch.nn.functional.ctc_loss(
        scores, classes.long(), frames.long(), lengths.long(), reduction="sum", zero_infinity=True
    )
    return total / len(classes)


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
        network.restore(SHIPPED.read_bytes(), next(stream)[0].permute(0, 3, 1, 2))

    def publish() -> str:
        # A grid and the scores that it gets here, which the Rust must reproduce.
        scores = network(example.permute(0, 3, 1, 2)).permute(0, 2, 3, 1)
        options.output.with_suffix(".pin").write_bytes(example.numpy().tobytes() + scores.numpy().tobytes())
        return f"{options.output.write_bytes(network.export())} bytes"

    plan = Plan(options.minutes, options.learning_rate, options.checkpoint, rounded_from=0.93, optimizer=Muon)
    train(network, lambda batch: loss_of(network, batch), stream, plan, publish)


if __name__ == "__main__":
    main()
