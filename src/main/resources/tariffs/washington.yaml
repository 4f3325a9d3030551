state: WA
tax-schedule: "158"

rules:
  - effective: 2018-05-01
    source: Sheet 116
    # A short period pays a whole month's charges, after WAC 480-90-178.
    proration: {shortest-days: 27, longest-days: 35, standard-days: 30, prorate-short: false}
    least-days-to-pay: 15 # WAC 480-90-178
    switching: {source: Sheet 116 §16, notice-days: 90}
    corrections: {source: WAC 480-90-178, collect-months: 6}
    gas-cost: {rider: "150", adjustment-rider: "155"}
    transportation:
      overrun:
        source: Sheet 116 §6
        floor-rate: 1.00
        market-percent: 150
        points:
          - {name: NW Wyoming Pool, aliases: [NW Wyo. Pool]}
          - {name: NW South of Green River, aliases: [NW S. of Green River]}
          - {name: Stanfield, aliases: [Stanfield Ore.]}
          - {name: Kern River Opal}
          - {name: El Paso Bondad}
          - {name: Sumas, aliases: [NW Can. Bdr. (Sumas), NW Can. Bdr.]}
      underrun:
        source: Sheet 116 §7
        rate: 1.00
        removal: {days: 3, rate: 1.00}
      imbalance:
        source: Sheet 116 §13
        percent: 5
        seasons:
          - {from: August, to: February, percent: 3}
        notice-by-day: 15
        cure-days: 45
        rate: 1.00

rider-names:
  "150": Purchased gas cost
  "155": Gas cost adjustment
  "175": Decoupling adjustment
  "191": Energy efficiency programs
  "192": Low-income assistance
