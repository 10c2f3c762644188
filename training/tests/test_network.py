import unittest

import torch

from trainer import layout, text
from trainer.alphabet import CHARACTERS, CLASSES, classes_of, composition
from trainer.network import Layer, Network


class WeightFile(unittest.TestCase):
    def setUp(self):
        torch.manual_seed(1)
        self.layers = [
            Layer(2, 8, (3, 3), (2, 1)),
            Layer(8, 8, (1, 5), depthwise=True, normalized=False, relu=False),
            Layer(8, 8, skip=2, bits=7),
            Layer(8, len(CLASSES), normalized=False, relu=False, composition=composition()),
        ]
        self.batch = torch.randn(4, 2, 6, 10)

    def test_a_restored_network_gives_what_the_exported_one_did(self):
        trained, restored = Network(self.layers), Network(self.layers)
        trained(3 * self.batch + 1)
        trained.eval()
        restored.restore(trained.export(), self.batch)
        torch.testing.assert_close(restored(self.batch), trained(self.batch), atol=0.02, rtol=0)
        self.assertGreater(trained(self.batch).std(), 0.2)

    def test_a_file_of_other_layers_is_refused(self):
        other = Network([Layer(2, 8, (3, 1)), *self.layers[1:]]).export()
        with self.assertRaisesRegex(ValueError, "another layer"):
            Network(self.layers).restore(other, self.batch)

    def test_training_can_resume_from_the_shipped_text_model(self):
        values = torch.frombuffer(bytearray(text.SHIPPED.with_suffix(".pin").read_bytes()), dtype=torch.float32)
        grid, scores = values.tensor_split([24 * text.PINNED_COLUMNS * text.CHANNELS])
        grid = grid.view(1, 24, text.PINNED_COLUMNS, text.CHANNELS).permute(0, 3, 1, 2)
        network = Network(text.layers())
        network.restore(text.SHIPPED.read_bytes().removeprefix(text.HEADER), grid)
        found = network(grid)[0, :, 0].T.softmax(1)
        torch.testing.assert_close(found, scores.view_as(found).softmax(1), atol=0.1, rtol=0)

    def test_training_can_resume_from_the_shipped_layout_model(self):
        values = torch.frombuffer(bytearray(layout.SHIPPED.with_suffix(".pin").read_bytes()), dtype=torch.float32)
        strokes = layout.PINNED_STROKES
        of_edges = len(values) // strokes - layout.NODE_FEATURES - layout.ROLES
        degree = of_edges // (layout.EDGE_FEATURES + 1 + layout.RELATIONS)
        widths = [layout.NODE_FEATURES, degree * layout.EDGE_FEATURES, degree, layout.ROLES, degree * layout.RELATIONS]
        nodes, edges, ends, roles, _ = (part.view(strokes, -1) for part in values.split([strokes * w for w in widths]))
        network = layout.GraphNetwork()
        network.restore(layout.SHIPPED.read_bytes())
        torch.testing.assert_close(network(nodes, edges.view(strokes, degree, -1), ends)[0], roles, atol=0.3, rtol=0)


class Alphabet(unittest.TestCase):
    def test_it_has_every_letter_of_latin_1_once(self):
        self.assertEqual(len(set(CHARACTERS)), len(CHARACTERS))
        self.assertEqual({chr(code) for code in range(256) if chr(code).isalpha()} - set(CHARACTERS), set())

    def test_an_accented_letter_is_its_base_plus_its_accent(self):
        e, e_acute, a, a_acute, a_grave = composition()[classes_of(torch.tensor([ord(c) for c in "eéaáà"]))]
        self.assertTrue(torch.equal(e_acute - e, a_acute - a))
        self.assertFalse(torch.equal(a_acute, a_grave))
