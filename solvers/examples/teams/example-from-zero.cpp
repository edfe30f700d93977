// An example team with a beginner's slip: it counts ids from zero.
#include <iostream>

int main() {
  int n, m;
  std::cin >> n >> m;
  std::cout << "1 0\n1 0\n";
  for (int i = 0; i < m; i++) {
    for (int j = 0; j < n; j++) std::cout << (i == 0 && j == 0) << ' ';
    std::cout << '\n';
  }
}
