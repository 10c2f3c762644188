"""Trains the graph network that sorts the strokes of a page, as `src/text/layout/classifier.rs` runs it."""

import argparse
import struct
import time
from pathlib import Path

import torch
from torch import Tensor, nn

from .generator import ROOT, batches
from .loop import Plan, train
from .muon import Muon
from .network import Layer, Network

# These follow src/text/layout.
NODE_FEATURES = 64
EDGE_FEATURES = 32
ROLES = 4
RELATIONS = 2

NODE_WIDTH = 48
EDGE_WIDTH = 32
HIDDEN = 64
ROUNDS = 4
PINNED_STROKES = 6
SHIPPED = ROOT / "models/layout.bin"
HEADER = b"SPLY\x01"


def perceptron(*widths: int) -> Network:
    """Linear layers, with a ReLU between each two."""
    count = len(widths) - 1
    return Network([Layer(widths[k], widths[k + 1], normalized=False, relu=k + 1 < count) for k in range(count)])


def apply(network: Network, rows: Tensor) -> Tensor:
    """Runs a network on the last axis."""
    outputs: Tensor = network(rows.reshape(1, 1, -1, rows.shape[-1]).permute(0, 3, 1, 2))
    return outputs.permute(0, 2, 3, 1).reshape(*rows.shape[:-1], -1)


class GraphNetwork(nn.Module):
    """In each round, an edge hears from its two strokes, and then a stroke from its edges."""

    def __init__(self) -> None:
        super().__init__()
        self.networks = [
            perceptron(NODE_FEATURES, HIDDEN, NODE_WIDTH),
            perceptron(EDGE_FEATURES, EDGE_WIDTH),
            perceptron(NODE_WIDTH, ROLES),
            perceptron(EDGE_WIDTH, RELATIONS),
        ]
        for _ in range(ROUNDS):
            self.networks += [
                perceptron(NODE_WIDTH, 2 * EDGE_WIDTH),
                perceptron(EDGE_WIDTH, EDGE_WIDTH),
                perceptron(NODE_WIDTH + 2 * EDGE_WIDTH, HIDDEN, NODE_WIDTH),
            ]
        self.registered = nn.ModuleList(self.networks)

    def forward(self, nodes: Tensor, edges: Tensor, ends: Tensor) -> tuple[Tensor, Tensor]:
        of_nodes, of_edges, to_roles, to_relations, *rounds = self.networks
        nodes, edges = apply(of_nodes, nodes), apply(of_edges, edges)
        for to_ends, to_message, to_update in zip(rounds[::3], rounds[1::3], rounds[2::3], strict=True):
            near, far = apply(to_ends, nodes).chunk(2, 1)
            heard = far.index_select(0, ends.long().flatten()).view_as(edges)
            messages = (apply(to_message, edges) + near[:, None] + heard).relu()
            edges = edges + messages
            nodes = nodes + apply(to_update, torch.cat([nodes, messages.mean(1), messages.max(1).values], 1))
        return apply(to_roles, nodes).float(), apply(to_relations, edges).float()

    def export(self) -> bytes:
        files = [network.export() for network in self.networks]
        return HEADER + b"".join(struct.pack("<I", len(file)) + file for file in files)

    def restore(self, file: bytes) -> None:
        rest = file.removeprefix(HEADER)
        for network in self.networks:
            end = 4 + int.from_bytes(rest[:4], "little")
            network.restore(rest[4:end], torch.zeros(1, network.convolutions[0].layer.inputs, 1, 1))
            rest = rest[end:]


def loss_of(model: GraphNetwork, batch: list[Tensor]) -> Tensor:
    nodes, edges, ends, roles, relations = batch
    role_scores, relation_scores = model(nodes, edges, ends)
    is_labelled = (relations >= 0).float()
    of_relations = nn.functional.binary_cross_entropy_with_logits(
        relation_scores, relations.clamp(min=0), is_labelled, reduction="sum"
    )
    return nn.functional.cross_entropy(role_scores, roles.long()) + of_relations / ends.numel()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--minutes", type=float, default=30)
    parser.add_argument("--learning-rate", type=float, default=4e-3)
    parser.add_argument("--from-shipped", action="store_true", help="start from the weights in models/")
    parser.add_argument("--checkpoint", type=Path, default=ROOT / "build/training/layout.pt")
    parser.add_argument("--output", type=Path, default=SHIPPED)
    options = parser.parse_args()

    model = GraphNetwork()
    if options.from_shipped:
        model.restore(SHIPPED.read_bytes())
    # A resumed run must not see the same pages again.
    stream = batches("text", options.data, time.time_ns(), "--pages")
    nodes, edges, ends = (array[:PINNED_STROKES] for array in next(stream)[:3])
    example = [nodes, edges, ends % PINNED_STROKES]

    def publish() -> str:
        # A graph and the scores that it gets here, which the Rust must reproduce.
        pinned = b"".join(array.contiguous().numpy().tobytes() for array in [*example, *model(*example)])
        options.output.with_suffix(".pin").write_bytes(pinned)
        return f"{options.output.write_bytes(model.export())} bytes"

    plan = Plan(options.minutes, options.learning_rate, options.checkpoint, 0.02, rounded_from=0.95, optimizer=Muon)
    train(model, lambda batch: loss_of(model, batch), stream, plan, publish)


if __name__ == "__main__":
    main()
