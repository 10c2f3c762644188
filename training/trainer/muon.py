"""Muon (Jordan and others, 2024): momentum, made orthogonal. It gets further than Adam in the same time on a CPU."""

from collections.abc import Iterable
from typing import Any

import torch
from torch import Tensor

from .precision import fast_precision

MOMENTUM = 0.95
SECOND_MOMENTUM = 0.99


def orthogonalized(matrix: Tensor) -> Tensor:
    """Brings the singular values near 1, by Newton-Schulz steps."""
    if matrix.shape[0] > matrix.shape[1]:
        return orthogonalized(matrix.T).T
    x = matrix / (matrix.norm() + 1e-12)
    with fast_precision():
        for _ in range(4):
            gram = x @ x.T
            x = torch.addmm(x, torch.addmm(gram, gram, gram, beta=-4.775, alpha=2.0315), x, beta=3.4445)
    return x.float()


class Muon(torch.optim.Optimizer):
    """Updates are as large as Adam's, so one learning rate serves. Biases and depthwise kernels get Adam's rule."""

    def __init__(self, groups: Iterable[dict[str, Any]], weight_decay: float) -> None:
        super().__init__(groups, {"lr": 0.0, "weight_decay": weight_decay})

    def direction(self, weight: Tensor, gradient: Tensor) -> Tensor:
        state = self.state[weight]
        if not state:
            state.update(mean=torch.zeros_like(weight), square=gradient.square())
        ahead = gradient.lerp(state["mean"].lerp_(gradient, 1 - MOMENTUM), MOMENTUM)
        if weight.dim() <= 1 or weight.shape[1] == 1:
            return ahead / (state["square"].lerp_(gradient.square(), 1 - SECOND_MOMENTUM).sqrt() + 1e-8)
        matrix = ahead.flatten(1)
        return orthogonalized(matrix).reshape(weight.shape) * (0.2 * max(matrix.shape) ** 0.5)

    @torch.no_grad()
    def step(self, closure: None = None) -> None:  # type: ignore[override, unused-ignore]
        for group in self.param_groups:
            for weight in group["params"]:
                weight.mul_(1 - group["lr"] * group["weight_decay"])
                weight.sub_(self.direction(weight, weight.grad), alpha=group["lr"])
