/** A binding's flat numbers as rows of `width`. */
export const inRows = (numbers: Float64Array, width: number): number[][] =>
  Array.from({ length: numbers.length / width }, (_, row) => [
    ...numbers.subarray(width * row, width * (row + 1)),
  ]);
