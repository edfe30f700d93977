/** 1234567 as "1,234,567", whatever the machine's locale. */
export function grouped(integer: number): string {
  return String(integer).replace(/\B(?=(\d{3})+$)/g, ',');
}
