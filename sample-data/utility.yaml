# A fictional utility. docs/input.md lists every key.
name: Juniper Valley Gas
address:
  - PO Box 4100
  - Medford, OR 97501
hours: Monday to Friday, 7 am to 7 pm
phone: 800-555-0142
emergency-phone: 800-555-0199
website: junipervalleygas.example
email: billing@junipervalleygas.example
message: >
  Planting this spring? Call 811 two working days before you dig.
  This is a sample: the customer is fictional, and the rider rates and taxes are illustrative.
settings:
  books-by-date: true
  draw-on-due-date: true
  estimate-missing-reads: true
  accrue-unbilled: true
