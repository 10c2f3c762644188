"""The training loop. It fits its schedule to the time given, and a run that is stopped goes on from its checkpoint."""

import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from math import cos, pi
from pathlib import Path

import torch
from torch import Tensor, nn

from .network import Network
from .precision import fast_precision

WARM_UP = 0.02
SECONDS_BETWEEN_CHECKPOINTS = 120
# A longer step was a pause, and is not charged to the run.
LONGEST_STEP_SECONDS = 5


@dataclass(frozen=True)
class Plan:
    minutes: float
    learning_rate: float
    checkpoint: Path
    weight_decay: float = 0.05
    # From this share of the run on, the weights are rounded as they will ship.
    rounded_from: float = 0.7
    # From this share on, batch normalisation uses its running statistics, as the shipped network does.
    frozen_from: float = 1.0
    optimizer: Callable[..., torch.optim.Optimizer] = partial(torch.optim.AdamW, fused=True)

    def learning_rate_at(self, progress: float) -> float:
        return self.learning_rate * min((progress + 1e-4) / WARM_UP, (1 + cos(pi * progress)) / 2)


def train(
    model: nn.Module,
    loss_of: Callable[[list[Tensor]], Tensor],
    batches: Iterator[list[Tensor]],
    plan: Plan,
    publish: Callable[[], str],
) -> None:
    """`publish` runs at each checkpoint, in evaluation mode. It writes the weights, and gives a line for the log."""
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    kernels = [weight for weight in model.parameters() if weight.dim() > 1]
    others = [weight for weight in model.parameters() if weight.dim() <= 1]
    groups = [{"params": kernels}, {"params": others, "weight_decay": 0}]
    optimizer = plan.optimizer(groups, weight_decay=plan.weight_decay)
    networks = [module for module in model.modules() if isinstance(module, Network)]
    seconds, steps = 0.0, 0
    if plan.checkpoint.exists():
        weights, moments, seconds, steps = torch.load(plan.checkpoint)
        model.load_state_dict(weights)
        optimizer.load_state_dict(moments)

    while seconds < 60 * plan.minutes:
        model.train()
        losses: list[float] = []
        until = min(seconds + SECONDS_BETWEEN_CHECKPOINTS, 60 * plan.minutes)
        while seconds < until:
            start, progress = time.monotonic(), seconds / (60 * plan.minutes)
            for group in optimizer.param_groups:
                group["lr"] = plan.learning_rate_at(progress)
            for network in networks:
                network.is_rounded = progress >= plan.rounded_from
                network.train(progress < plan.frozen_from)
            batch = next(batches)
            with fast_precision(progress < plan.rounded_from):
                loss = loss_of(batch)
            optimizer.zero_grad()
            torch.autograd.backward(loss)
            if nn.utils.clip_grad_norm_(model.parameters(), 2.0).isfinite():
                optimizer.step()
            losses.append(loss.item())
            seconds += min(time.monotonic() - start, LONGEST_STEP_SECONDS)
        steps += len(losses)

        plan.checkpoint.parent.mkdir(parents=True, exist_ok=True)
        unfinished = plan.checkpoint.with_suffix(".part")
        torch.save((model.state_dict(), optimizer.state_dict(), seconds, steps), unfinished)
        unfinished.replace(plan.checkpoint)
        model.eval()
        with torch.no_grad():
            line = publish()
        print(f"{seconds / 60:5.1f} min, {steps} steps, loss {sum(losses) / len(losses):.3f}  {line}", flush=True)
