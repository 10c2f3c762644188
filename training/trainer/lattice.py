"""The expected cost over all alignments, as a differentiable function of the costs."""

import torch
from torch import Tensor
from torch.nn.functional import pad

# The weight of the empty path. Starting far below 1 keeps the heaviest sum within single precision.
ORIGIN = 2.0**-60


def expected_cost(substitution: Tensor, deletion: Tensor, insertion: Tensor, theta: float) -> Tensor:
    """The mean cost of all paths, each weighted by exp(-θ × its cost), for pairs × rows × columns of costs.

    Costs are taken relative to the path that has only gaps, so gap links weigh 1 and each row is a running sum.
    """
    relative = substitution.flatten(1).T.contiguous().unflatten(0, substitution.shape[1:])
    relative = relative + (-deletion).T.contiguous()[:, None] + (-insertion).T.contiguous()
    weights = torch.exp(-theta * relative)
    _, columns, pairs = relative.shape
    running_sum = torch.ones(columns, columns).tril()
    # A node's summed weight, and its summed weight × cost, from column 1 on.
    paths, costs = torch.full((columns, pairs), ORIGIN), torch.zeros(columns, pairs)
    for weight, cost in zip(weights.unbind(), relative.unbind(), strict=True):
        diagonal = pad(paths[:-1], (0, 0, 1, 0), value=ORIGIN) * weight
        costs = running_sum @ (costs + pad(costs[:-1], (0, 0, 1, 0)) * weight + diagonal * cost)
        paths = running_sum @ (paths + diagonal) + ORIGIN
    return costs[-1] / paths[-1] + deletion.sum(1) + insertion.sum(1)
