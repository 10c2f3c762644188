"""The layers of `src/network` in PyTorch, and the weight file that `src/network/file.rs` describes."""

import struct
from collections.abc import Sequence
from dataclasses import dataclass

import torch
from torch import Tensor, nn

MAGIC = b"SPNN\x01"
# About the length that training gives the weights of one output of a normalised layer.
USUAL_NORM = 1.5


@dataclass(frozen=True)
class Layer:
    """Each pair is down, then across. The default padding keeps the size."""

    inputs: int
    outputs: int
    kernel: tuple[int, int] = (1, 1)
    stride: tuple[int, int] = (1, 1)
    padding: tuple[int, int] | None = None
    dilation: int = 1
    depthwise: bool = False
    normalized: bool = True
    relu: bool = True
    # Ends a residual block of this many layers.
    skip: int = 0
    bits: int = 8
    # Makes each output's weights a sum of shared ones: a row for each output, and a column for each shared part.
    composition: Tensor | None = None

    def margins(self) -> tuple[int, int]:
        return self.padding or ((self.kernel[0] - 1) // 2, (self.kernel[1] - 1) * self.dilation // 2)

    def header(self) -> bytes:
        sizes = (self.inputs, self.outputs, *self.kernel, *self.stride, *self.margins(), self.dilation)
        return struct.pack("<2H10B", *sizes, self.depthwise, self.relu, self.skip)


class Convolution(nn.Module):
    def __init__(self, layer: Layer) -> None:
        super().__init__()
        self.layer = layer
        self.groups = layer.inputs if layer.depthwise else 1
        rows = layer.outputs if layer.composition is None else layer.composition.shape[1]
        weight = torch.empty(rows, layer.inputs // self.groups, *layer.kernel)
        self.weight = nn.Parameter(nn.init.kaiming_uniform_(weight, a=5**0.5))
        self.bias = None if layer.normalized else nn.Parameter(torch.zeros(layer.outputs))
        self.norm = nn.BatchNorm2d(layer.outputs, momentum=0.03) if layer.normalized else None

    def kernel(self) -> Tensor:
        composition = self.layer.composition
        return self.weight if composition is None else torch.tensordot(composition, self.weight, 1)

    def integers(self) -> tuple[Tensor, Tensor]:
        """The rounded weights, and what 1 stands for in each output."""
        weight = self.kernel().detach()
        unit = weight.abs().amax((1, 2, 3), keepdim=True).clamp(min=1e-12) / (2 ** (self.layer.bits - 1) - 1)
        return (weight / unit).round(), unit

    def convolve(self, x: Tensor, is_rounded: bool) -> Tensor:
        weight = self.kernel()
        if is_rounded:
            # The gradient passes straight through the rounding.
            weight = weight + (torch.mul(*self.integers()) - weight).detach()
        layer = self.layer
        if x.shape[2:] == layer.kernel and layer.margins() == (0, 0) and not layer.depthwise:
            # A kernel that covers the whole map is a dense layer, which trains four times as fast as such.
            x, weight = (each.permute(0, 2, 3, 1).flatten(1) for each in (x, weight))
            return nn.functional.linear(x, weight, self.bias)[..., None, None]
        return torch.conv2d(x, weight, self.bias, layer.stride, layer.margins(), (1, layer.dilation), self.groups)

    def forward(self, x: Tensor, is_rounded: bool) -> Tensor:
        x = self.convolve(x, is_rounded)
        if self.norm is not None:
            x = self.norm(x)
        return x.relu_() if self.layer.relu else x

    @torch.no_grad()
    def export(self) -> bytes:
        integers, unit = self.integers()
        scale, bias = unit.flatten(), torch.zeros(self.layer.outputs) if self.bias is None else self.bias
        if self.norm is not None:
            assert self.norm.running_mean is not None and self.norm.running_var is not None
            gain = self.norm.weight / (self.norm.running_var + self.norm.eps).sqrt()
            scale, bias = scale * gain, self.norm.bias - self.norm.running_mean * gain
        floats = torch.cat([scale, bias]).to(torch.bfloat16).view(torch.int16)
        weights = integers.permute(0, 2, 3, 1).to(torch.int8)
        return self.layer.header() + floats.numpy().tobytes() + weights.numpy().tobytes()

    @torch.no_grad()
    def restore(self, data: bytearray, x: Tensor) -> None:
        """Takes this layer off the front of `data`. `x` is a usual input, from which to unfold the normalisation."""
        header, outputs = self.layer.header(), self.layer.outputs
        if not data.startswith(header):
            raise ValueError(f"The weight file has another layer in place of {self.layer}")
        start = len(header) + 4 * outputs
        end = start + self.kernel().numel()
        scale, bias = torch.frombuffer(data[len(header) : start], dtype=torch.bfloat16).float().view(2, -1)
        integers = torch.frombuffer(data[start:end], dtype=torch.int8).view(outputs, *self.layer.kernel, -1)
        del data[:end]
        kernel, composition = integers.permute(0, 3, 1, 2) * scale.view(-1, 1, 1, 1), self.layer.composition
        self.weight.copy_(kernel if composition is None else torch.tensordot(composition.pinverse(), kernel, 1))
        if self.bias is not None:
            self.bias.copy_(bias)
        if self.norm is not None:
            # The normalisation undoes any scale of the weights, but their scale sets how fast they learn.
            gain = self.weight.flatten(1).norm(dim=1).clamp(min=1e-6) / USUAL_NORM
            self.weight.div_(gain.view(-1, 1, 1, 1))
            variance, mean = torch.var_mean(self.convolve(x, False), (0, 2, 3))
            self.norm.running_mean, self.norm.running_var = mean, variance
            self.norm.weight.copy_(gain * (variance + self.norm.eps).sqrt())
            self.norm.bias.copy_(bias + gain * mean)


class Network(nn.Module):
    """Takes and gives batches of channels × height × width."""

    def __init__(self, layers: Sequence[Layer]) -> None:
        super().__init__()
        self.convolutions = [Convolution(layer) for layer in layers]
        self.registered = nn.ModuleList(self.convolutions)
        # Whether training sees the weights as they will ship. Evaluation always does.
        self.is_rounded = False
        # The last run's input, and each layer's output.
        self.maps: list[Tensor] = []

    def forward(self, x: Tensor, depth: int | None = None) -> Tensor:
        self.maps = maps = [x.contiguous(memory_format=torch.channels_last)]
        for convolution in self.convolutions[:depth]:
            output, skip = convolution(maps[-1], self.is_rounded or not self.training), convolution.layer.skip
            maps.append(output + maps[-skip] if skip else output)
        return maps[-1]

    def export(self) -> bytes:
        return MAGIC + bytes([len(self.convolutions)]) + b"".join(layer.export() for layer in self.convolutions)

    @torch.no_grad()
    def restore(self, file: bytes, usual_batch: Tensor) -> None:
        """Sets the weights so that the network gives what the file's does. It is left in evaluation mode."""
        header = MAGIC + bytes([len(self.convolutions)])
        if not file.startswith(header):
            raise ValueError("The weight file is of another version, or has another number of layers")
        self.eval()
        data = bytearray(file[len(header) :])
        for depth, convolution in enumerate(self.convolutions):
            convolution.restore(data, self.forward(usual_batch, depth))
