// Compile-time tests of what may be wanted of a typed value. Nothing here is ever called.
// e2e/types_test.ts compiles this file against the npm package too, so it imports only mod.ts.

import { assert, check, inline, must, registerDumper, type T, verify } from "../mod.ts";

type State = "open" | "paid";
type UserId = string & { readonly brand: "user" };
type OrderId = string & { readonly brand: "order" };
declare const CENTS: unique symbol;
type Cents = number & { readonly [CENTS]: true };
declare enum Size {
  Small = "s",
  Large = "l",
}

interface Order {
  user: UserId;
  state: State;
  lines: { price: Cents; vat: 0 | 23 }[];
  note?: string;
}

declare class Money {
  private constructor();
  private cents: number;
  static of(cents: number): Money;
  currency: string;
}

declare class Refusal extends Error {
  protected constructor();
  code: number;
}

declare const t: T, order: Order, orders: Order[], orderId: OrderId, money: Money;
declare const states: State[], stateSet: Set<State>, byUser: Map<UserId, State>, size: Size;

const row = { user: "u1", state: "paid", lines: [{ price: 900, vat: 23 }] };
const frozen = { user: "u1", state: "paid", lines: [{ price: 900, vat: 23 }] } as const;

export function onEveryEntryPoint(list: readonly State[], response: Response): void {
  check.equal(list, states);
  check.equal("u1", order.user);
  check.equal(row.state, order.state);
  check.subset({ headers: { "content-type": "text/html" } }, response);
  check.type(Money, money);
  // @ts-expect-error: there is no such state.
  check.equal("payed", order.state);

  assert(t).equal(list, states);
  assert(t).equal("u1", order.user);
  assert(t).equal(row.state, order.state);
  assert(t).subset({ headers: { "content-type": "text/html" } }, response);
  assert(t).type(Money, money);
  // @ts-expect-error: there is no such state.
  assert(t).equal("payed", order.state);

  verify(t).equal(list, states);
  verify(t).equal("u1", order.user);
  verify(t).equal(row.state, order.state);
  verify(t).subset({ headers: { "content-type": "text/html" } }, response);
  verify(t).type(Money, money);
  // @ts-expect-error: there is no such state.
  verify(t).equal("payed", order.state);

  must.equal(list, states);
  must.equal("u1", order.user);
  must.equal(row.state, order.state);
  must.subset({ headers: { "content-type": "text/html" } }, response);
  must.type(Money, money);
  // @ts-expect-error: there is no such state.
  must.equal("payed", order.state);
}

export function inAGenericHelper<V extends { id: string; state: State }>(a: V, b: V): void {
  check.subset({ id: "a" }, a);
  assert(t).subset({ id: "a" }, a);
  verify(t).subset({ state: "paid" }, a);
  must.subset({ state: row.state }, a);
  must.equal(a, b);
  must.has(a, [b]);
  must.arraySubset([a], [b]);
  must.equal({ item: a }, { item: b });
  must.equal([a], [b]);
  // @ts-expect-error: there is no such state.
  must.subset({ state: "payed" }, a);
  // @ts-expect-error: the id is a string.
  must.subset({ id: 1 }, a);
}

export function readonlyWants(set: ReadonlySet<State>, map: ReadonlyMap<UserId, State>): void {
  must.equal(frozen, order);
  must.equal(set, stateSet);
  must.equal(map, byUser);
  must.cloned(frozen, order);
  must.notEqual(frozen, order);
  must.has(frozen, orders);
  must.arraySubset([frozen], orders);
  // @ts-expect-error: there is no such state.
  must.equal(["payed"] as const, states);
}

export function brandsAndEnums(): void {
  must.equal({ user: "u1", state: "paid", lines: [{ price: 900, vat: 0 }] }, order);
  must.subset({ user: "u1", lines: [{ price: 900 }] }, order);
  must.same("u1", order.user);
  must.hasNo("u1", [order.user]);
  must.equal(new Map([["u1", "paid"]]), byUser);
  must.equal("s", size);
  must.equal(inline({ user: "u1", size: "s" }), { user: order.user, size });
  // @ts-expect-error: it has another brand.
  must.equal(orderId, order.user);
  // @ts-expect-error: it has another brand.
  must.subset({ user: orderId }, order);
  // @ts-expect-error: an id is a string.
  must.equal(1, order.user);
  // @ts-expect-error: there is no such size.
  must.equal("m", size);
}

export function tableRows(pair: [State, number], result: { ok: true } | { ok: false }): void {
  const more = { states: ["paid"], pair: ["paid", 1], result: { ok: true }, byId: { a: "paid" } };
  must.equal(row, order);
  must.equal({ ...row, note: check.where.contain("a") }, order);
  must.subset(row, order);
  must.has(row.state, states);
  must.arraySubset(more.states, states);
  must.equal(more.pair, pair);
  must.equal([row.state, 1], pair);
  must.equal(more.result, result);
  must.equal(more.byId, {} as Record<string, State>);
  must.equal(row.state, orders[0]?.state);
  must.equal(new Set(), stateSet);
  must.equal(new Set(["paid"]), stateSet);
  must.equal(states.map(() => "paid"), states);
  must.equal(new Map(), byUser);
  // @ts-expect-error: a state is no number.
  must.equal(row.lines.length, order.state);
  // @ts-expect-error: the number is missing.
  must.equal([row.state], pair);
}

export function calls(pay: (user: UserId, state: State, ...lines: number[]) => void): void {
  must.calledWith(["u1", row.state, 1], pay);
  must.lastCalledWith(["u1", "paid"], pay);
  // @ts-expect-error: there is no such state.
  must.calledWith(["u1", "payed"], pay);
  // @ts-expect-error: the state is missing.
  must.calledWith(["u1"], pay);
}

export function misspellingsAtAnyDepth(): void {
  // @ts-expect-error: there is no such state.
  must.equal({ ...row, state: "payed" }, order);
  // @ts-expect-error: there is no such rate.
  must.equal({ ...row, lines: [{ price: 900, vat: 32 }] }, order);
  // @ts-expect-error: there is no such state.
  must.notEqual("payed", order.state);
  // @ts-expect-error: there is no such state.
  must.subset({ user: "u1", state: "payed" }, order);
  // @ts-expect-error: there is no such state.
  must.hasNo("payed", states);
  // @ts-expect-error: there is no such state.
  must.arraySubset(["paid", "payed"], states);
  // @ts-expect-error: there is no such state.
  must.equal(new Set(["payed"] as const), stateSet);
  // @ts-expect-error: a state is no number.
  must.equal(new Map([["u1", 1]]), byUser);
  // @ts-expect-error: there is no such state.
  must.equal(inline({ state: "payed" }), { state: order.state });
  // @ts-expect-error: there is no such property.
  must.equal({ ...row, notes: "a" }, order);
  // @ts-expect-error: there is no such property.
  must.subset({ state: "paid", notes: "a" }, order);
  // @ts-expect-error: the lines are missing.
  must.equal({ user: "u1", state: "paid" }, order);
  // @ts-expect-error: a state is always there.
  must.equal(undefined, order.state);
}

export function namedFields(response: Response, url: URL): void {
  must.subset({ status: 200, headers: new Headers() }, response);
  must.subset({ searchParams: { page: "2" } }, url);
  // @ts-expect-error: a header is text.
  must.subset({ headers: { "content-length": 2 } }, response);
}

export function classesWithoutAPublicConstructor(value: unknown): unknown[] {
  registerDumper(Money, (money) => money.currency);
  check.registerTypeChecker(Money, (want, have) => check.equal(want.currency, have.currency));
  must.equal(Money.of(1), money, { typeCheckers: [[Money, check.same]] });
  must.notType(Money, value);
  // @ts-expect-error: the result is a Money, not `any`.
  must.type(Money, value).amount;
  // @ts-expect-error: the result is a Refusal, not `any`.
  must.errorAs(Refusal, value).status;
  // @ts-expect-error: a function is no class.
  must.type(() => money, value);
  // @ts-expect-error: a plain object is never a Money.
  must.notEqual({ currency: "EUR" }, money);
  return [
    must.type(Money, value).currency,
    must.errorAs(Refusal, value).code,
    must.throws(Refusal, () => {}).code,
    check.where.type(Money),
  ];
}

type Json = null | string | number | Json[] | { [key: string]: Json };
type Expression = number | ["add", Expression, Expression];

export function exactTypes(json: Json, sum: Expression, value: unknown): void {
  must.equal<Order>(order, order);
  must.subset<Order>({ state: "paid" }, order);
  must.equal(json, json);
  must.equal({ a: [1, { b: null }] }, json);
  must.subset({ a: [1] }, json);
  must.equal(sum, sum);
  must.equal(["add", 1, sum], sum);
  must.subset(sum, sum);
  must.equal([], states);
  must.equal({ a: 1 }, value);
  must.subset({ a: 1 }, value);
  must.subset({ state: "paid" }, orders[0]);
  must.equal({ run: (n) => n + 1 }, { run: (n: number) => n });
  must.equal({ ...order, user: check.where((id) => check.len(2, id)) }, order);
  const compare: <V>(want: V, have: V) => check.Result = check.equal;
  must.every(states, (state) => compare(state, state));
  check.where.equal(1);
  check.where.subset({ a: 1 });
  check.where.has(1);
  check.where.arraySubset([1]);
}

export function checksAsValues(exact: boolean, name: "equal" | "same" | "subset" | "cloned"): void {
  (exact ? check.equal : check.subset)(order, order);
  (exact ? check.has : check.hasNo)(order, orders);
  (exact ? check.subset : check.arraySubset)(orders, orders);
  (exact ? assert(t) : verify(t))[name](order, order);
  check[name](order, order);
  must[name](order, order);
  const wrap = (...args: Parameters<typeof must.subset>) => must.subset(...args);
  wrap({ a: 1 }, order);
  check.registerTypeChecker(Date, check.same);
}

export function typeParameters<V extends Order, Key extends keyof V>(
  value: V,
  part: check.Subset<V>,
  key: Key,
  maybe: V | undefined,
  list: readonly V[],
): void {
  must.equal(value, order);
  must.equal(value, maybe);
  must.equal(undefined, maybe);
  must.equal(value[key], value[key]);
  must.equal({ ...value, state: "paid" }, value);
  must.equal(list, list);
  must.equal([], list);
  must.equal<V>(value, value);
  must.subset(part, value);
  must.subset<V>(part, value);
  must.subset({ inner: part }, { inner: value });
  must.arraySubset(list, list);
  must.hasNo(value, new Set(list));
}

export function largeTypes(response: Response, error: Error, at: Date, bytes: Uint8Array): void {
  must.subset({ ok: true, body: null }, response);
  must.subset({ message: "a", cause: { code: 1 } }, error);
  must.equal({ at: new Date(), list: [at] }, { at, list: [at] });
  must.equal(new Uint8Array([1]), bytes);
  must.equal(new RangeError("a"), error);
  // @ts-expect-error: a Date is no string.
  must.equal("2025-01-02", at);
  // @ts-expect-error: bytes are no array.
  must.equal([1], bytes);
}

// A helper may read from these types, so they must not gain members.
export function releasedTypes(time: check.Time, parts: check.ResponseParts): void {
  const isInstant = typeof time === "object" && ("getTime" in time || "epochNanoseconds" in time);
  if (typeof time === "object" && !isInstant) must.positive(time.year);
  must.contain("a", parts.text?.trim());
  check.recent(time);
  check.response(parts, new Response());
}
