schedule: "410"
name: Residential Service
state: OR
service: sales

versions:
  - effective: 2021-01-16
    source: Sheet 410
    customer-charge: 10.50
    blocks:
      - {rate: 0.67642}
    riders: ["461", "462", "469", "474", "475", "476", "477", "478", "493"]

terms:
  - effective: 2021-01-16
    source: Sheet 410
    revenue-class: residential
    decoupling: {group: "1", rider: "475"}

rider-rates:
  - {rider: "475", effective: 2021-01-16, rate: -0.00573, unit: per_therm, source: Sheet 475}
