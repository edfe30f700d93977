// An example team: it builds nothing, which is always feasible.
#include <cstdio>

int main() {
  int n, m;
  scanf("%d %d", &n, &m);
  puts("0\n0");
  for (int i = 0; i < m; i++) {
    for (int j = 1; j <= n; j++) fputs(j < n ? "0 " : "0\n", stdout);
  }
}
