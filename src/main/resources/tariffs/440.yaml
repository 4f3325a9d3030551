schedule: "440"
name: Interruptible Service
state: OR
service: sales

versions:
  - effective: 2021-01-16
    source: Sheet 440
    customer-charge: 75.00
    blocks:
      - {rate: 0.11468}
    riders: ["461", "462", "474", "475", "476", "477"]

terms:
  - effective: 2021-01-16
    source: Sheet 440
    decoupling: {group: "2", rider: "475"}
    eligibility-therms: 50000
    annual-minimum:
      therms: 50000
      rate: 0.11468

rider-rates:
  - {rider: "475", effective: 2021-01-16, rate: -0.03468, unit: per_therm, source: Sheet 475}
