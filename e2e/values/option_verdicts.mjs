// The options of `equal` on the values of libraries. Run on each runtime by ../values_test.ts.

import Big from "big.js";
import { ObjectId } from "bson";
import Decimal from "decimal.js";
import moment from "moment";
import mongoose from "mongoose";
import assert from "node:assert/strict";
import { DataTypes, Sequelize } from "sequelize";
import { equal } from "../../check/mod.ts";
import { reportDetailsOf } from "../../notice/report_detail.ts";
import { faults } from "./judge.mjs";
import { alike, differ, varies } from "./pair.mjs";

const under = (options, ...pairs) => pairs.flat().map((pair) => ({ ...pair, options }));

const big = (n) => new Big(n);
const objectId = (end) => new ObjectId(end.padStart(24, "a"));
const User = mongoose.model(
  "User",
  new mongoose.Schema({ name: String, password: String }, {
    toJSON: { virtuals: true, transform: (_, { password: _password, ...rest }) => rest },
  }),
);

// Rows are only built, so the driver is never used.
const Row = new Sequelize({ dialect: "sqlite", dialectModule: {} })
  .define("Row", { name: DataTypes.STRING });
const storedRow = (raw) => Row.build({ id: 1, name: "Ann" }, { isNewRecord: false, raw });

const pairs = [
  alike(
    "a row that was saved and one that was loaded",
    () => storedRow(false),
    () => storedRow(true),
  ),
  ...under(
    { unordered: true },
    varies("a Big", big, 12, 21),
    varies("a long Decimal", (n) => new Decimal(n), "1.00000020000003", "1.00000030000002"),
    alike("Bigs in a list", () => [big(12), big(21)], () => [big(21), big(12)]),
  ),
  ...under(
    { epsilon: 1 },
    varies("a Big", big, 19, 280),
    varies("a Big's sign and exponent", big, 5, 50),
    varies("an ObjectId", objectId, "1", "2"),
    alike("near Bigs", () => big(18), () => big(19)),
    alike("near Bigs with other digits", () => big("9.5"), () => big(10)),
    alike("near Decimals", () => new Decimal("-0.3"), () => new Decimal("0.301")),
    varies("a Big beyond the safe integers", big, "1e20", "100000000000000000002"),
  ),
  ...under(
    { skipPrivate: true },
    varies("a moment", (n) => moment(n)),
    varies("a duration", (n) => moment.duration(n)),
    alike("a moment from two inputs", () => moment.utc(0), () => moment.utc("1970-01-01")),
    differ(
      "one wall clock in two zones",
      () => moment.parseZone("2025-01-01T00:00+01:00"),
      () => moment.parseZone("2025-01-01T00:00+02:00"),
    ),
    varies("a document with an _id of its own", (name) => new User({ name }), "Ann", "Bob"),
    varies("a field that its JSON drops", (password) => new User({ password }), "a", "b"),
  ),
];
const wrong = pairs.flatMap((pair) => faults(pair).map((fault) => `${pair.name}: ${fault}`));
assert.equal(wrong.join("\n"), "");

const id = objectId("1").toHexString();
for (const row of [(name) => Row.build({ id: 1, name }), (name) => new User({ _id: id, name })]) {
  assert.ok(row("Ann").equals(row("Bob")));
  const details = [...equal(row("Ann"), row("Bob"))].flatMap(reportDetailsOf);
  assert.doesNotMatch(JSON.stringify(details), /useEquals/);
}

console.log(`${pairs.length} pairs are right`);
