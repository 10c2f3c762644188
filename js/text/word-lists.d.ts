// The build makes these modules from models/words.
declare module '#words/*' {
  export const packed: string;
  export const bigrams: string;
}
