# What statements say about the utility. Until there is a name, they carry a placeholder.
# A bill must also show the address, the hours and both phones.
name:
address:
  # - PO Box 100
  # - Medford, OR 97501
hours:              # Monday to Friday, 7 am to 7 pm
phone:              # the toll-free number
emergency-phone:    # for a smell of gas
website:
email:              # the address that statements are e-mailed from

# An image in this folder, and a message printed on every statement.
# logo: logo.png
# message: Call 811 before you dig.

# A payment stub with an OCR scan line, for a bank's lockbox. docs/statements.md gives its layout.
# lockbox:
#   font: OCRA.ttf        # an OCR-A or OCR-B TrueType file in this folder
#   account-width: 10
#   zero-fill: true       # false: every id has exactly this width, and may begin with a zero

# Your general ledger's account numbers, where they differ from the FERC chart.
# docs/input.md lists all of them.
ledger:
  # cash: "131"
  # receivables: "142"
  # rider_493: "242"      # a rider whose money is only passed on

# Your own names for files, headers and codes. gasbill check drafts an entry for each file that it cannot read.
# files:
#   - name: "lockbox_*.csv"
#     kind: payments
#     columns: {payment_id: Trace No, account_id: Acct, date: Deposit Date, amount: Amt, status: Code}
#     values: {status: {P: paid, R: returned}}

settings:
  # These three are off if they are left out.
  books-by-date: true       # cash is booked in the month of its date, until finance signs that month
  draw-on-due-date: true    # gasbill draw lists autopay draws as they fall due; false: each batch lists its own
  final-bill-days: 1        # a final bill is dated this many days after its closing read, and does not wait for its cycle

  # The rest are the defaults.
  due-days: 20              # from the bill date to the due date
  wait-for-close: false     # true: a month runs only after the one before it was closed
  backup-on-close: true     # false: closing a month leaves no backup of the embedded database
  day-first-dates: false    # true: 3/4/2021 is the 3rd of April
  duplex-printing: false    # true: print bundles give an odd last page a blank back
  inclusive-period-end: false     # true: period_end is the period's last day, not the closing read's date
  estimate-missing-reads: false   # true: an account with no usage row is estimated, not held
  accrue-unbilled: false          # true: the journal accrues gas that is delivered and not yet billed
  decoupling-counts-unbilled: false   # true: decoupling counts the change in that accrual
  usual-therm-factor: 1           # what a meter's first therm factor is compared with
  flags:                    # which bills are flagged for review
    far-from-history: 3     # times above or below the account's history
    least-therms: 50        # a smaller difference in use is never flagged
    least-amount: 100       # nor a smaller difference in dollars
    estimates-in-a-row: 2
    large-home-bill: 1500
    large-bill: 100000
