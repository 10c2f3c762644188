"""Trains the recogniser's networks: `npm run train -- <data folder> gesture`."""

import argparse
import time
from pathlib import Path

import torch
from torch import Tensor, nn
from torch.nn.functional import softplus

from .generator import ROOT, batches
from .gesture_model import GEOMETRY, LAYERS, SIDE, Description, GestureModel, scores
from .loop import Plan, train
from .muon import Muon
from .precision import fast_precision
from .sparsity import share_of_work

DRAWINGS_PER_CLASS = 3
# The number of hard negatives for each drawing: the nearest templates of other classes, as in a search.
HARD_NEGATIVES = 6
EMBEDDING_LOGIT_SCALE = 14.0
# The loss weights for rejecting a drawing whose class is not taught, and for classifying by the alignment alone.
REJECTION_WEIGHT, LATTICE_WEIGHT = 0.3, 0.3
# The loss weight for the networks' running time.
WORK_WEIGHT = 0.7

FILES = {name: ROOT / f"models/gesture-{name}.bin" for name in LAYERS}
PINNED_OUTPUTS = ROOT / "tests/fixtures/gesture-model.txt"


class Objective(nn.Module):
    """One-shot recognition, as a choice between the right example, the hard negatives and "no match"."""

    def __init__(self) -> None:
        super().__init__()
        self.model = GestureModel()
        self.log_sharpness = nn.Parameter(torch.tensor([1.7, 1.5]))
        self.no_match_score = nn.Parameter(torch.tensor(-1.0))

    def forward(self, grids: Tensor, geometry: Tensor, shapes: Tensor) -> Tensor:
        described = self.model(grids, geometry)
        # Sums over paths need more digits than bfloat16 has.
        with fast_precision(False):
            work = share_of_work(self.model.networks.values(), every=7)
            return self.loss(described, shapes) + WORK_WEIGHT * work

    def loss(self, described: Description, shapes: Tensor) -> Tensor:
        index = torch.arange(len(described.embedding))
        classes = index // DRAWINGS_PER_CLASS
        is_same_class, is_same_shape = classes[:, None] == classes, shapes[classes, None] == shapes[classes]
        similarity = described.embedding @ described.embedding.T
        logits = EMBEDDING_LOGIT_SCALE * similarity
        against = logits.masked_fill(is_same_shape, -1e4).logsumexp(1, keepdim=True) - logits
        embedding_loss = softplus(against[is_same_class & (index[:, None] != index)]).mean()

        drawings = index[::DRAWINGS_PER_CLASS]
        negatives = similarity.detach().masked_fill(is_same_class, -2)[drawings].topk(HARD_NEGATIVES).indices
        templates = torch.cat([drawings[:, None] + torch.arange(1, DRAWINGS_PER_CLASS), negatives], 1)
        score, alignment = scores(described, drawings, templates)
        sharpness, parts = self.log_sharpness.exp(), [DRAWINGS_PER_CLASS - 1, HARD_NEGATIVES]

        # Logits are relative to "no match", whose logit is 0.
        own, others = (sharpness[0] * (self.no_match_score - score)).split(parts, 1)
        rejection = softplus(others.logsumexp(1, keepdim=True))
        choice = softplus(rejection - own).mean()
        own, others = (-sharpness[1] * alignment).split(parts, 1)
        lattice_loss = softplus(others.logsumexp(1, keepdim=True) - own).mean()
        return embedding_loss + choice + REJECTION_WEIGHT * rejection.mean() + LATTICE_WEIGHT * lattice_loss


def pinned_outputs(model: GestureModel) -> str:
    """The scores among three fixed patterns. A test in `src/gesture/model.rs` checks that Rust gives the same."""
    ripple = (torch.arange(3 * SIDE * SIDE * 4) ** 2 % 1009 / 1009).view(3, SIDE, SIDE, 4)
    geometry = (torch.arange(3 * 24 * GEOMETRY) ** 2 % 101 / 101).view(3, 24, GEOMETRY)
    score, _ = scores(model((8 * ripple - 7).relu(), geometry), torch.arange(3), torch.arange(3).expand(3, 3))
    return " ".join(f"{value:.4f}" for value in score.flatten().tolist()) + "\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--minutes", type=float, default=90)
    parser.add_argument("--learning-rate", type=float, default=4e-3)
    parser.add_argument("--from-shipped", action="store_true", help="start from the weights in models/")
    parser.add_argument("--checkpoint", type=Path, default=ROOT / "build/training/gesture.pt")
    options = parser.parse_args()

    # A resumed run must not see the same drawings again.
    stream = batches("gesture", options.data, int(time.time()))
    objective = Objective()
    grids, geometry, _ = next(stream)
    if options.from_shipped:
        objective.model.restore({name: path.read_bytes() for name, path in FILES.items()}, grids, geometry)

    def publish() -> str:
        for name, path in FILES.items():
            path.write_bytes(objective.model.networks[name].export())
        PINNED_OUTPUTS.write_text(pinned_outputs(objective.model))
        return f"no match at {objective.no_match_score.item():.2f}"

    plan = Plan(options.minutes, options.learning_rate, options.checkpoint, rounded_from=0.88, optimizer=Muon)
    train(objective, lambda batch: objective(*batch), stream, plan, publish)


if __name__ == "__main__":
    main()
