import unittest

import torch
from torch.nn.functional import grid_sample

from trainer.gesture_model import EXTENT, read_map
from trainer.network import Layer, Network
from trainer.sparsity import density


class FastPaths(unittest.TestCase):
    def setUp(self):
        torch.manual_seed(1)

    def test_reading_the_map_is_bilinear_interpolation(self):
        feature_map, places = torch.randn(3, 5, 8, 8), 1.5 * torch.randn(3, 24, 2)
        plain = grid_sample(feature_map, places[:, None] / EXTENT, padding_mode="border", align_corners=False)
        torch.testing.assert_close(read_map(feature_map, places), plain[:, :, 0].transpose(1, 2))

    def test_a_kernel_that_covers_the_map_is_still_a_convolution(self):
        (dense,) = Network([Layer(6, 5, (4, 3), padding=(0, 0), normalized=False)]).convolutions
        x = torch.randn(2, 6, 4, 3)
        torch.testing.assert_close(dense.convolve(x, False), torch.conv2d(x, dense.weight, dense.bias))


class Density(unittest.TestCase):
    def test_it_falls_when_zeros_come_in_pairs_but_not_when_values_shrink(self):
        torch.manual_seed(1)
        apart = torch.randn(20, 8, 4, 4).relu()
        paired = apart[:, ::2].repeat_interleave(2, 1)
        self.assertLess(density(paired, 1), 0.8 * density(apart, 1))
        self.assertAlmostEqual(density(0.1 * apart, 1).item(), density(apart, 1).item(), places=3)
