import { startT, type T, withoutT } from "./mod.ts";

const parse = withoutT((_: T, text: string, radix?: number) => parseInt(text, radix));
const first = withoutT(<Item>(_: T, items: Item[]): Promise<Item> => Promise.resolve(items[0]!));

export const parsed: number = parse("1");
export const item: Promise<string> = first(["a"]);
// @ts-expect-error: It takes text.
parse(1);
// @ts-expect-error: The first parameter is not a T.
withoutT((text: string) => text);

export const disposable: AsyncDisposable = startT();
