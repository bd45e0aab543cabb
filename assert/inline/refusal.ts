/** Why an inline want is not updated. It is thrown inside this folder, and ends as a failure. */
export class Refusal extends Error {
  /**
   * - `value`: the value cannot stand in a test, which is a misuse.
   * - `code`: what differs is code that the user wrote.
   * - `place`: the file or the call is in doubt, so the failure shows the text to paste.
   */
  readonly about: "value" | "code" | "place";
  readonly hint: string | undefined;

  constructor(about: Refusal["about"], cause: string, hint?: string) {
    super(cause);
    this.about = about;
    this.hint = hint;
  }
}
