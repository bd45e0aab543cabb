// The values from which 93b5cf5 wrote the golden files in testdata/, under Sinon's fake timers.

/** By the name of its file, each value and its options. `real` is a date made before the fakes. */
export function fakeDateFiles(real, time = 0) {
  class Crate {}
  const fake = new Date(time);
  return {
    // A Set is sorted by the text of its members, in which Crate lies between the two names.
    fake_dates: [{ fake, real, text: "ClockDate(", set: new Set([real, new Crate(), fake]) }],
    fake_dates_masked: [
      {
        created: real,
        updated: new Date(+real),
        seen: [new Date(+real)],
        due: fake,
      },
      { mask: ["created", "updated", "seen[*]"] },
    ],
  };
}
