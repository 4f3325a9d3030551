schedule: "439"
name: Interruptible Transportation
state: OR
service: transport

versions:
  - effective: 2021-01-16
    source: Sheet 439
    customer-charge: 75.00
    blocks:
      - {rate: 0.11468}
    riders: ["474", "475", "476", "477"]

terms:
  - effective: 2021-01-16
    source: Sheet 439
    decoupling: {group: "2", rider: "475"}
    eligibility-therms: 50000
    notice-to-leave-days: 90
    annual-minimum:
      therms: 50000
      rate: 0.11468

rider-rates:
  - {rider: "475", effective: 2021-01-16, rate: -0.03468, unit: per_therm, source: Sheet 475}
