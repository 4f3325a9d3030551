state: OR

rules:
  - effective: 2019-11-01
    source: Rule 21
    proration: {shortest-days: 27, longest-days: 35, standard-days: 30, prorate-short: true}
    # The rule for gas was not seen, so this follows the one for wastewater.
    least-days-to-pay: 15
    switching: {source: Rule 21 §11, notice-days: 90, stay-months: 12}
    corrections: {source: OAR 860-021-0135, collect-months: 24, collect-span-months: 12, refund-months: 36, refund-span-months: 12}
    gas-cost: {rider: "461", adjustment-rider: "462"}
    transportation:
      overrun:
        floor-rate: 1.00
        market-percent: 150
        points:
          - {name: NW Wyoming Pool, aliases: [NW Wyo. Pool]}
          - {name: NW South of Green River, aliases: [NW S. of Green River]}
          - {name: Stanfield, aliases: [Stanfield Ore.]}
          - {name: Kern River Opal}
          - {name: El Paso Bondad}
          - {name: Sumas, aliases: [NW Can. Bdr. (Sumas), NW Can. Bdr.]}
        stages:
          - {stage: 1, percent: 3, short-notice-percent: 5}
          - {stage: 2, percent: 8}
          - {stage: 3, percent: 13}
      underrun:
        rate: 1.00
      imbalance:
        percent: 5
        notice-by-day: 15
        cure-days: 45
        rate: 1.00

rider-names:
  "461": Purchased gas cost
  "462": Gas cost adjustment
  "469": Public purpose funding
  "474": Federal tax credit
  "475": Decoupling adjustment
  "476": Intervenor funding
  "477": Deferred balances
  "478": Energy efficiency programs
  "493": Low-income assistance
