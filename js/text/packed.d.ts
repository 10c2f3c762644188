// The build makes this file, from the word lists in node_modules.
declare module '#english.txt' {
  const text: string;
  export default text;
}
