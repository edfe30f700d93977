# An example team: each store that pays takes what it can from its nearest centre. It ignores what centres cost,
# so it sometimes loses money.
import sys

(n, m, c), centre_xy, store_xy, demand, store_cost, price, _, left = [
    list(map(int, line.split())) for line in sys.stdin if line.strip()
]


def distance(i, j):
    return abs(store_xy[2 * i] - centre_xy[2 * j]) + abs(store_xy[2 * i + 1] - centre_xy[2 * j + 1])


units = [[0] * n for _ in range(m)]
for i in range(m):
    j = min(range(n), key=lambda j: distance(i, j))
    amount = min(demand[i], left[j])
    if amount * (price[i] - c * distance(i, j)) > store_cost[i]:
        units[i][j] = amount
        left[j] -= amount

opened = [j + 1 for j in range(n) if any(row[j] for row in units)]
built = [i + 1 for i in range(m) if any(units[i])]
for line in [[len(opened), *opened], [len(built), *built], *units]:
    print(*line)
