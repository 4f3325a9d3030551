schedule: "420"
name: General Service
state: OR
service: sales

versions:
  - effective: 2021-01-16
    source: Sheet 420
    customer-charge: 17.00
    blocks:
      - {rate: 0.63115}
    riders: ["461", "462", "469", "474", "475", "476", "477", "478"]

terms:
  - effective: 2021-01-16
    source: Sheet 420
    decoupling: {group: "2", rider: "475"}

rider-rates:
  - {rider: "475", effective: 2021-01-16, rate: -0.03468, unit: per_therm, source: Sheet 475}
