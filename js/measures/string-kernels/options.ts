import { optional, readChoiceOrFirst, readCount, readNumber } from '../../runtime/arguments.js';
import type { bindings } from '../../runtime/core.js';
import type { Alphabet } from '../../sequence/alphabet.js';
import type { IgnoreOption } from '../../sequence/folding.js';

const SCALES = ['normalized', 'log', 'raw'] as const;

export interface KernelOptions extends IgnoreOption {
  /**
   * Counts soon pass what a float holds. `normalized`, the default, is `k(a, b) / √(k(a, a) k(b, b))`; `log` is
   * `ln(1 + k)`; and `raw` is `k` itself, or a `RangeError`.
   */
  scale?: (typeof SCALES)[number];
}

export interface LengthOptions extends KernelOptions {
  /** The default is 3. */
  length?: number;
}

export interface GapWeightedOptions extends KernelOptions {
  /** Above 0 and at most 1. The default is 0.5. */
  decay?: number;
  /** By default, subsequences of every length count. */
  length?: number;
}

/** @internal A reader for a kernel that has these options besides `scale`, with these defaults. */
export function kernelReader(defaults: {
  length?: number;
  decay?: number;
}): (value: unknown, alphabet: Alphabet) => bindings.KernelData {
  return (value, alphabet) => {
    const {
      scale,
      length = defaults.length,
      decay = defaults.decay ?? 1,
    } = alphabet.readOptions(value, ['scale', ...Object.keys(defaults)]);
    return {
      length: optional(readCount, length, 'length'),
      decay: readNumber(decay, 'decay'),
      scale: readChoiceOrFirst(scale, 'scale', SCALES),
    };
  };
}
