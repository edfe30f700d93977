/** A mistyped flag makes an error message repeat its value, which for `--queue` may hold a password. */
export function withoutPasswords(text: string): string {
  return text.replace(/(rediss?:\/*)\S*@/gi, '$1***@');
}
