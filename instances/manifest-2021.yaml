# The shipped corpus of depot-2021. Rebuild it with `npm run corpus`.
instances:
  - { family: flat, centres: 1, stores: 5, seed: 1 }
  - { family: balanced, centres: 3, stores: 10, seed: 2 }
  - { family: tight, centres: 5, stores: 20, seed: 3 }
  - { family: tight, centres: 5, stores: 20, seed: 4 }
  - { family: clustered, centres: 8, stores: 40, seed: 5 }
  - { family: small-centres, centres: 8, stores: 40, seed: 6 }
  - { family: flat, centres: 10, stores: 100, seed: 7 }
  - { family: store-heavy, centres: 10, stores: 100, seed: 8 }
  - { family: balanced, centres: 20, stores: 200, seed: 9 }
  - { family: tight, centres: 20, stores: 200, seed: 10 }
  - { family: loose, centres: 20, stores: 200, seed: 11 }
  - { family: course, centres: 35, stores: 500, seed: 12 }
  - { family: course, centres: 35, stores: 500, seed: 13 }
  - { family: store-heavy, centres: 35, stores: 500, seed: 14 }
  - { family: course, seed: 15, count: 3 }
  - { family: balanced, seed: 18 }
  - { family: tight, seed: 19 }
  - { family: clustered, seed: 21 }
