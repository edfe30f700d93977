// A starting point: it reads an instance and prints a feasible plan. Improve choosePlan.
// Try it with: depot-judge run starter.cpp greedy
#include <algorithm>
#include <cstdlib>
#include <iostream>
#include <vector>
using namespace std;

struct Centre { int x, y, cost, capacity; };
struct Store { int x, y, demand, cost, price; };

int shippingCost;
vector<Centre> centres;
vector<Store> stores;
vector<vector<int>> units;  // units[i][j] go from centre j to store i

// What one unit earns when centre j sends it to store i.
int margin(int i, int j) {
  return stores[i].price - shippingCost * (abs(stores[i].x - centres[j].x) + abs(stores[i].y - centres[j].y));
}

// Each centre in turn serves every store that is still free and pays, and opens if that covers its cost.
void choosePlan() {
  vector<bool> served(stores.size());
  for (int j = 0; j < (int)centres.size(); j++) {
    long long gain = -centres[j].cost;
    int left = centres[j].capacity;
    for (int i = 0; i < (int)stores.size(); i++) {
      int amount = min(left, stores[i].demand);
      long long storeGain = 1LL * amount * margin(i, j) - stores[i].cost;
      if (served[i] || storeGain <= 0) continue;
      units[i][j] = amount;
      left -= amount;
      gain += storeGain;
    }
    for (int i = 0; i < (int)stores.size(); i++) {
      if (gain <= 0) units[i][j] = 0;
      if (units[i][j] > 0) served[i] = true;
    }
  }
}

void readInstance() {
  int n, m;
  cin >> n >> m >> shippingCost;
  centres.resize(n);
  stores.resize(m);
  units.assign(m, vector<int>(n));
  for (Centre &centre : centres) cin >> centre.x >> centre.y;
  for (Store &store : stores) cin >> store.x >> store.y;
  for (Store &store : stores) cin >> store.demand;
  for (Store &store : stores) cin >> store.cost;
  for (Store &store : stores) cin >> store.price;
  for (Centre &centre : centres) cin >> centre.cost;
  for (Centre &centre : centres) cin >> centre.capacity;
}

// The count, then the ids, which start at 1.
void printIds(const vector<bool> &used) {
  cout << count(used.begin(), used.end(), true);
  for (int k = 0; k < (int)used.size(); k++) {
    if (used[k]) cout << ' ' << k + 1;
  }
  cout << '\n';
}

void printPlan() {
  vector<bool> opened(centres.size()), built(stores.size());
  for (int i = 0; i < (int)stores.size(); i++) {
    for (int j = 0; j < (int)centres.size(); j++) {
      if (units[i][j] > 0) opened[j] = built[i] = true;
    }
  }
  printIds(opened);
  printIds(built);
  for (const vector<int> &row : units) {
    for (int j = 0; j < (int)row.size(); j++) cout << (j > 0 ? " " : "") << row[j];
    cout << '\n';
  }
}

int main() {
  readInstance();
  choosePlan();
  printPlan();
  return 0;
}
