"""The recogniser's three networks and its score, as `src/gesture/model.rs` runs them."""

from dataclasses import dataclass

import torch
from torch import Tensor, nn
from torch.nn.functional import normalize

from .lattice import expected_cost
from .network import Layer, Network

SIDE, EXTENT = 32, 1.8
MAP_CHANNELS = 32
EMBEDDING, CONTEXT = 88, 6
GEOMETRY, STEP_FEATURES = 8, 16
THETA = 3.0
MIN_GAP, MAX_GAP = 0.05, 0.65
SHAPE_FLOOR, ALIGNMENT_FLOOR = 0.04, 0.03

LAYERS = {
    "map": [Layer(4, 32, (6, 6), (4, 4), (1, 1), bits=7), Layer(32, MAP_CHANNELS, (3, 3), bits=6)],
    "shape": [
        Layer(MAP_CHANNELS, 64, (3, 3), (2, 2), bits=5),
        Layer(64, 64, (3, 3), skip=1, bits=5),
        Layer(64, EMBEDDING + CONTEXT + 2, (4, 4), padding=(0, 0), relu=False, bits=5),
    ],
    "steps": [
        Layer(MAP_CHANNELS + CONTEXT + GEOMETRY, 32, bits=7),
        Layer(32, 32, (1, 3), skip=1, bits=5),
        Layer(32, 32, (1, 3), dilation=2, skip=1, bits=5),
        Layer(32, STEP_FEATURES + 1, normalized=False, relu=False, bits=7),
    ],
}


@dataclass
class Description:
    """The networks' outputs for a batch of drawings."""

    embedding: Tensor
    # Added to every score in which the drawing takes part.
    bias: Tensor
    # The alignment distance's weight in the score, when this drawing is the query.
    share: Tensor
    steps: Tensor
    gaps: Tensor


def read_map(feature_map: Tensor, places: Tensor) -> Tensor:
    """Interpolates drawings × channels × rows × columns at drawings × steps × (x, y)."""
    # This is `grid_sample` as a matrix product, whose gradient is faster.
    side = feature_map.shape[2]
    cells = ((places / EXTENT + 1) * side / 2 - 0.5).clamp(0, side - 1)
    across, down = (1 - (cells[..., None] - torch.arange(side)).abs()).relu().unbind(2)
    return (down[..., None] * across[..., None, :]).flatten(2) @ feature_map.permute(0, 2, 3, 1).flatten(1, 2)


class GestureModel(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.networks = {name: Network(layers) for name, layers in LAYERS.items()}
        self.registered = nn.ModuleDict(self.networks)

    def step_inputs(self, feature_map: Tensor, shape: Tensor, geometry: Tensor) -> Tensor:
        context = shape[:, None, EMBEDDING : EMBEDDING + CONTEXT].expand(-1, geometry.shape[1], -1)
        return torch.cat([read_map(feature_map, geometry[..., :2]), context, geometry], 2)[:, None].permute(0, 3, 1, 2)

    def forward(self, grids: Tensor, geometry: Tensor) -> Description:
        feature_map = self.networks["map"](grids.permute(0, 3, 1, 2))
        shape = self.networks["shape"](feature_map).flatten(1).float()
        inputs = self.step_inputs(feature_map, shape, geometry)
        steps = self.networks["steps"](inputs)[:, :, 0].transpose(1, 2).float()
        return Description(
            embedding=normalize(shape[:, :EMBEDDING], dim=1),
            bias=0.1 * shape[:, -2],
            share=(0.3 * shape[:, -1]).sigmoid(),
            steps=normalize(steps[..., :STEP_FEATURES], dim=2),
            gaps=MIN_GAP + (MAX_GAP - MIN_GAP) * steps[..., STEP_FEATURES].sigmoid(),
        )

    def restore(self, files: dict[str, bytes], grids: Tensor, geometry: Tensor) -> None:
        self.networks["map"].restore(files["map"], grids.permute(0, 3, 1, 2))
        feature_map = self.networks["map"](grids.permute(0, 3, 1, 2))
        self.networks["shape"].restore(files["shape"], feature_map)
        shape = self.networks["shape"](feature_map).flatten(1)
        self.networks["steps"].restore(files["steps"], self.step_inputs(feature_map, shape, geometry))


def scores(described: Description, drawings: Tensor, templates: Tensor) -> tuple[Tensor, Tensor]:
    """The log distance from each drawing to each template in its row of indices, and the log alignment distance."""
    embedding, steps, gaps = described.embedding, described.steps.contiguous(), described.gaps
    (count, each), length = templates.shape, steps.shape[1]
    shape = 1 - (embedding[drawings] @ embedding.T).gather(1, templates)
    # One matrix product for each drawing. It puts the templates' steps in the rows, which is harmless as costs are
    # symmetric.
    taught = steps.index_select(0, templates.flatten()).view(count, each * length, -1)
    substitution = 2 + (taught @ (-2 * steps[drawings]).transpose(1, 2)).view(-1, length, length)
    cost = expected_cost(substitution, gaps[templates.flatten()], gaps[drawings.repeat_interleave(each)], THETA)
    alignment, drawings = (cost.view(count, each) / length + ALIGNMENT_FLOOR).log(), drawings[:, None]
    share = described.share[drawings]
    score = share * alignment + (1 - share) * (shape + SHAPE_FLOOR).log()
    return score + described.bias[drawings] + described.bias[templates], alignment
