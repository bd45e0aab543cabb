// Writes collections under a masking, which needs the trail of each item, and decides the order of
// those whose key it masks.

import { entriesOf, fieldsOf, membersOf } from "../internal/content.ts";
import type { Key } from "../internal/keys.ts";
import type { Kind } from "../internal/kind.ts";
import { compareNaturally, hasOrder } from "./order.ts";
import type { Printer } from "./printer.ts";
import type { Masking } from "./masking.ts";

interface Item {
  readonly key: unknown;
  readonly keyText: string;
  readonly text: string;
}

/** The items of `value`, if it is a Set, a Map or has fields. */
export function writeMasked(
  value: object,
  kind: Kind,
  masking: Masking,
  out: Printer,
): string[] | undefined {
  const entry = (key: unknown, value: unknown, write: () => string): Item => {
    const keyText = masking.key(() => out.write(key));
    const valueText = masking.child({ entry: key }, value, write);
    return { key, keyText, text: `${keyText}${out.space}=>${out.space}${valueText}` };
  };
  if (kind === "set") {
    const members = membersOf(value).map((key, i) => {
      const text = out.child(i, key);
      return { key, keyText: text, text };
    });
    return sorted(members, masking);
  }
  if (kind === "map") {
    return sorted(entriesOf(value).map(([k, v]) => entry(k, v, () => out.write(v))), masking);
  }
  if (kind !== "searchParams" && kind !== "headers" && kind !== "formData") return;
  const fields = fieldsOf(value, kind);
  return fields.map((field) => {
    // To a trail, the values of a repeated name are a list.
    const [name, content] = field, namesakes = fields.filter(([other]) => other === name);
    const write = () =>
      namesakes.length > 1 ? out.child(namesakes.indexOf(field), content) : out.write(content);
    return entry(name, content, write).text;
  });
}

function sorted(items: Item[], masking: Masking): string[] {
  const isNatural = ({ key, keyText }: Item) => hasOrder(key) && !masking.hasMask(keyText);
  const natural = items.filter(isNatural).sort((a, b) => compareNaturally(a.key, b.key));
  const others = items.filter((item) => !isNatural(item)).map(({ text }) => text);
  return natural.map(({ text }) => text).concat(masking.unordered(others));
}

/** The written properties, with those whose key is masked at the end. */
export function scrubbedLast(keys: Key[], written: string[], masking: Masking): string[] {
  const isMasked = keys.map((key) => typeof key === "string" && !!masking.scrub(key, String));
  return written.filter((_, i) => !isMasked[i])
    .concat(masking.unordered(written.filter((_, i) => isMasked[i])));
}
