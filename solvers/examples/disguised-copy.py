# An example of copying, for the demo: teams/example-nearest.py with other names, another order and a while loop.
import sys


def manhattan(shop, hub):
    return (abs(shop_pos[2 * shop] - hub_pos[2 * hub])
            + abs(shop_pos[2 * shop + 1] - hub_pos[2 * hub + 1]))


def show(table):
    used_hubs = [h + 1 for h in range(hubs) if any(r[h] for r in table)]
    used_shops = [s + 1 for s in range(shops) if any(table[s])]
    for out in [[len(used_hubs), *used_hubs], [len(used_shops), *used_shops], *table]:
        print(*out)


(hubs, shops, rate), hub_pos, shop_pos, need, rent, sells_at, unused, stock = [
    list(map(int, text.split())) for text in sys.stdin if text.strip()]

answer = [[0] * hubs for k in range(shops)]
shop = 0
while shop < shops:
    # take the closest hub
    hub = min(range(hubs), key=lambda hub: manhattan(shop, hub))
    load = min(need[shop], stock[hub])
    if rent[shop] < load * (sells_at[shop] - rate * manhattan(shop, hub)):
        answer[shop][hub] = load
        stock[hub] = stock[hub] - load
    shop = shop + 1

show(answer)
