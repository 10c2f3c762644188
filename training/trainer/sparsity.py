"""A loss that makes a network faster: `src/network/convolution.rs` skips each pair of input channels that is 0."""

from collections.abc import Iterable

import torch
from torch import Tensor

from .network import Network

# A pair of this size, relative to its channels' root mean square, counts as half there.
HALF_PRESENT = 0.3


def density(x: Tensor, every: int) -> Tensor:
    """A smooth share of the pairs that are not 0, in drawings × channels × rows × columns. Scaling cannot lower it."""
    places = x.permute(0, 2, 3, 1)[::every].flatten(0, 2).float()
    scaled = places.abs() * (places.square().mean(0) + 1e-6).rsqrt()
    pairs = scaled[:, ::2] + scaled[:, 1::2]
    return (pairs / (pairs + HALF_PRESENT)).mean()


def share_of_work(networks: Iterable[Network], every: int) -> Tensor:
    """The share of their products that the networks could not skip in their last run, on one input in `every`."""
    densities, products = [], []
    for network in networks:
        for convolution, x, y in zip(network.convolutions, network.maps, network.maps[1:], strict=False):
            if x.requires_grad:
                densities.append(density(x, every))
                products.append(convolution.weight.numel() * y[0, 0].numel())
    weights = torch.tensor(products) / sum(products)
    return torch.stack(densities) @ weights
