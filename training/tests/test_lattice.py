import unittest

import torch

from trainer.lattice import expected_cost


def path_costs(substitution, deletion, insertion):
    if not deletion or not insertion:
        return [sum(deletion) + sum(insertion)]
    rest = [row[1:] for row in substitution]
    return [
        *(deletion[0] + cost for cost in path_costs(substitution[1:], deletion[1:], insertion)),
        *(insertion[0] + cost for cost in path_costs(rest, deletion, insertion[1:])),
        *(substitution[0][0] + cost for cost in path_costs(rest[1:], deletion[1:], insertion[1:])),
    ]


class Lattice(unittest.TestCase):
    def test_the_expected_cost_is_the_mean_over_every_path(self):
        torch.manual_seed(4)
        pairs = torch.rand(5, 3, 4), torch.rand(5, 3), torch.rand(5, 4)
        for found, *pair in zip(expected_cost(*pairs, 1.5), *pairs, strict=True):
            costs = torch.tensor(path_costs(*(part.tolist() for part in pair)))
            self.assertAlmostEqual(found.item(), ((-1.5 * costs).softmax(0) @ costs).item(), places=4)
