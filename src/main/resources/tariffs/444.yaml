schedule: "444"
name: Seasonal Service
state: OR
service: sales

versions:
  - effective: 2021-01-16
    source: Sheet 444
    blocks:
      - {rate: 0.17241}
    riders: ["461", "462", "469", "474", "475", "476", "477", "478"]

terms:
  - effective: 2021-01-16
    source: Sheet 444
    decoupling: {group: "2", rider: "475"}
    season: {from: March, to: November}
    seasonal-minimum: 5840.04

rider-rates:
  - {rider: "475", effective: 2021-01-16, rate: -0.03468, unit: per_therm, source: Sheet 475}
