// The <mapping> of a <canvasTransform>, as far as it gives the canvas's X and Y.
import type { XmlElement } from '@rgrove/parse-xml';
import { describe } from '../../../runtime/arguments.js';
import { children } from '../../text/xml.js';
import { child, type InkDocument } from './document.js';

/** One coordinate on the canvas, from a trace's X and Y. */
export type Linear = [ofX: number, ofY: number, offset: number];
export type Affine = Record<'X' | 'Y', Linear>;

export const IDENTITY: Affine = { X: [1, 0, 0], Y: [0, 1, 0] };
const AXES = ['X', 'Y'] as const;
const MAX_MATRIX_LENGTH = 2 ** 14;

export class Mappings {
  constructor(
    private readonly document: InkDocument,
    /** The channels of the trace and of the canvas, which give a matrix's columns and rows unless it binds others. */
    private readonly sources: string[],
    private readonly targets: string[],
  ) {}

  read(transform: XmlElement): Affine {
    const [forward, backward] = children(transform, 'mapping').map((mapping) => this.referent(mapping));
    // An empty or unknown mapping is taken as the identity.
    if (forward === undefined || (this.typeOf(forward) === 'unknown' && backward === undefined))
      return IDENTITY;
    const factors = this.typeOf(forward) === 'product' ? children(forward, 'mapping') : [forward];
    return factors.reduce(
      (affine, factor) => ({ ...affine, ...this.readFactor(this.referent(factor)) }),
      IDENTITY,
    );
  }

  private referent(mapping: XmlElement): XmlElement {
    return this.document.follow(mapping, 'mappingRef', 'mapping') ?? mapping;
  }

  private typeOf(mapping: XmlElement): string {
    return mapping.attributes.type ?? (child(mapping, 'affine') ? 'affine' : 'unknown');
  }

  private readFactor(mapping: XmlElement): Partial<Affine> {
    const { file } = this.document;
    const [type, sources, targets] = [
      this.typeOf(mapping),
      this.bound(mapping, 'source'),
      this.bound(mapping, 'target'),
    ];
    if (targets.length > 0 && !AXES.some((axis) => targets.includes(axis))) return {};
    if (type !== 'affine' && type !== 'identity') {
      throw file.error(
        mapping,
        `a canvas transform's mapping must be affine or the identity, not ${describe(type)}`,
      );
    }
    if (type === 'identity' && (sources.length === 0 || targets.length === 0)) return {};
    const rows = type === 'affine' ? this.readMatrix(mapping) : undefined;
    const width = rows ? (rows[0]?.length ?? 0) - 1 : sources.length;
    // A matrix for two channels is for X and Y, whatever others there are.
    const orElse = (bound: string[], all: string[], count: number) =>
      bound.length > 0
        ? bound
        : count === all.length
          ? all
          : all.filter((name) => name === 'X' || name === 'Y');
    const columns = orElse(sources, this.sources, width);
    const results = orElse(targets, this.targets, rows?.length ?? 0);
    const factor: Partial<Affine> = {};
    for (const axis of AXES.filter((name) => results.includes(name))) {
      const place = results.indexOf(axis);
      const row = rows ? rows[place] : [...columns.map((_, column) => Number(column === place)), 0];
      if (row?.length !== columns.length + 1)
        throw file.error(
          mapping,
          `the affine mapping needs a row of ${columns.length + 1} numbers for ${axis}`,
        );
      if (columns.some((name, column) => row[column] !== 0 && name !== 'X' && name !== 'Y'))
        throw file.error(mapping, `the canvas transform takes ${axis} from channels other than X and Y`);
      factor[axis] = [row[columns.indexOf('X')] ?? 0, row[columns.indexOf('Y')] ?? 0, row.at(-1) ?? 0];
    }
    return factor;
  }

  /** The channels that <bind>s name on one side, in the order of their columns. */
  private bound(mapping: XmlElement, side: 'source' | 'target'): string[] {
    const binds = children(mapping, 'bind').filter(({ attributes }) => side in attributes);
    const columnOf = ({ attributes }: XmlElement) => Number(attributes.column) || 0;
    return binds
      .sort((a, b) => columnOf(a) - columnOf(b))
      .map(({ attributes }) => attributes[side]?.toUpperCase() ?? '');
  }

  /** Rows end in commas. The drafts call the element <matrix>. */
  private readMatrix(mapping: XmlElement): number[][] {
    const { file } = this.document;
    const matrix = child(mapping, 'affine') ?? child(mapping, 'matrix') ?? mapping;
    if (matrix.text.length > MAX_MATRIX_LENGTH) throw file.error(matrix, 'the affine mapping is too long');
    const rows = matrix.text.split(',').map((row) => row.trim());
    return rows
      .filter((row) => row !== '')
      .map((row) => row.split(/\s+/).map((text) => file.number(matrix, 'each entry of a mapping', text)));
  }
}
