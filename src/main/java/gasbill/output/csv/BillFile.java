package gasbill.output.csv;

import gasbill.output.file.Csv;
import java.util.List;

/** The CSV files that have rows for each account, in account order. */
public enum BillFile {
    INVOICES(
            "invoices.csv",
            "invoice_id,account_id,kind,schedule,period_start,period_end,therms,bill_date,total,for_month,unit,estimated"),
    LINES("invoice-lines.csv", "invoice_id,account_id,code,description,quantity,rate,amount,source,unit"),
    STATEMENTS(
            "statements.csv",
            "account_id,previous_balance,payments,new_charges,amount_due,due_date,file,bill_date,adjustments,balance,past_due,deferred,sequence"),
    RECEIVABLES(
            "receivables.csv",
            "account_id,status,balance,deferred,credit,current,days_31_60,days_61_90,over_90,on_agreement,deposit"),
    DEPOSITS("deposits.csv", "account_id,amount,since,interest_accrued"),
    ENTRIES("entries.csv", "entry_id,account_id,date,kind,amount,file"),
    IMBALANCES("imbalances.csv", "account_id,nominated_therms,cumulative_therms,tolerance_therms,deadline,unit"),
    EXCEPTIONS("exceptions.csv", "account_id,code,file,line,message"),
    FLAGS("flags.csv", "account_id,code,message");

    /** The files that follow the month's books, and not its bills. */
    public static final List<BillFile> OF_THE_BOOKS = List.of(RECEIVABLES, DEPOSITS, ENTRIES);

    private final String fileName;
    private final String header;

    BillFile(String fileName, String header) {
        this.fileName = fileName;
        this.header = header;
    }

    public String fileName() {
        return fileName;
    }

    public List<String> columns() {
        return List.of(header.split(","));
    }

    public byte[] header() {
        return Csv.withHeader(header).bytes();
    }
}
