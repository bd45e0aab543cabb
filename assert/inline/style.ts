/** The conventions of a source file, which new text follows. */
export interface Style {
  /** One level of indentation. */
  readonly indent: string;
  readonly quote: string;
  readonly lineEnd: string;
  readonly isTypeScript: boolean;
  /** The text may be indented afterwards, so a string must not span lines. */
  readonly isForPasting?: boolean;
}

/** Tells the conventions from a file's path and text. */
export function styleOf(path: string, source: string): Style {
  // The step from a line that ends in an opening bracket to the line below it.
  const indent = /^([ \t]*)[^\s*/].*[{([]\r?\n\1([ \t]+)\S/m.exec(source)?.[2] ?? "  ";
  // An import comes first, since a quote elsewhere may be an apostrophe in a comment.
  const quote = /^(?:import\b.*?|\}\s*from\s*|.*=\s*require\()(["'])/m.exec(source)?.[1] ??
    (source.split("'").length > source.split('"').length ? "'" : '"');
  const lineEnd = /\r?\n/.exec(source)?.[0] ?? "\n";
  return { indent, quote, lineEnd, isTypeScript: /\.[cm]?tsx?$/.test(path) };
}

/** The indentation of the line that `offset` is on. */
export function indentAt(source: string, offset: number): string {
  const blanks = /[ \t]*/y;
  blanks.lastIndex = source.lastIndexOf("\n", offset - 1) + 1;
  return blanks.exec(source)![0];
}
