/**
 * The smallest assignment that minimises a real value: a program prints its cost, and the checker believes it.
 * An instance is one number, which the generator takes from the seed.
 */
export const GUESSING_GAME = {
  'game/assignment.yaml': `name: game
objective: min
value-name: risk
checker: check.c
protocol: score-line
generator: generate.c
drawing: draw.c
`,
  'game/check.c': `#include <stdio.h>
int main(int count, char **args) { char z[99]; if (fscanf(fopen(args[2], "r"), "%98s", z) != 1) return 1; printf("Score = %s\\n", z); }`,
  'game/generate.c': `#include <stdio.h>
int main(int count, char **args) { puts(args[1]); }`,
  'game/draw.c': `#include <stdio.h>
int main(void) { puts("<svg xmlns='http://www.w3.org/2000/svg' width='40' height='30' onload='alert(1)'><script>alert(2)</script><rect width='9' height='9'/></svg>"); }`,
  'game/instances/one.txt': '1\n',
  'game/instances/two.txt': '2\n',
};

/** A C program that reads the instance into `n` and prints this expression, or fails where `fails` holds. */
export function guessing(cost: string, fails = '0'): string {
  return `#include <stdio.h>\nint main(void) { int n; scanf("%d", &n); if (${fails}) return 1; printf("%.3f\\n", (double)(${cost})); }\n`;
}
