// Nothing runs here: `tsc` fails unless each public choice has exactly the names that Rust defines.
import type { bindings as rust } from './runtime/core.js';
import type * as api from './entries/index.js';

type Same<A, B> = [NonNullable<A>, B] extends [B, A] ? true : false;
type Keys<Union> = Union extends unknown ? keyof Union : never;
type AllTrue<Checks extends true[]> = Checks;

/** @internal */
export type Choices = AllTrue<
  [
    Same<api.Measure['kind'], Exclude<Keys<rust.MeasureData | rust.BasicMeasureData>, 'basic'>>,
    Same<api.AlignOptions['mode'], rust.Mode>,
    Same<api.LevenshteinOptions['mode'], rust.TextPart | 'whole'>,
    Same<api.Move, rust.Move>,
    Same<api.CyclicOptions['method'], rust.MethodName>,
    Same<api.ContourOptions['foreground'], rust.ForegroundName>,
    Same<api.KernelOptions['scale'], rust.Scale>,
    Same<api.Language['kind'], rust.LanguageName>,
    Same<api.EmbeddedOptions['values'], rust.Values>,
    Same<api.EmbeddedOptions['structure'], rust.Structure>,
    Same<
      Extract<api.EmbeddedOptions['measure'], string>,
      rust.VectorMeasureName | 'czekanowski' | 'otsuka' | 'anderberg'
    >,
    Same<api.GenericMeasure['outer'], rust.Outer>,
    Same<api.Constraint['kind'], rust.ConstraintName>,
    Same<api.SavedEditModel['form'], rust.Form>,
    Same<api.Rule['kind'], rust.RuleName>,
  ]
>;
