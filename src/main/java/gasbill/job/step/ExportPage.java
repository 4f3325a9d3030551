package gasbill.job.step;

import static java.nio.charset.StandardCharsets.UTF_8;

import gasbill.billing.Bill;
import gasbill.billing.ledger.Totals;
import gasbill.billing.ledger.TotalsBuilder;
import gasbill.billing.tariff.TariffBook;
import gasbill.output.csv.BillFile;
import gasbill.output.csv.BillRows;
import gasbill.store.pack.TotalsFormat;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32C;

/**
 * The CSV rows and the totals of some bills that stand together.
 *
 * @param accounts how many of the bills are of an account in {@code accounts.csv}
 */
record ExportPage(Map<BillFile, byte[]> rows, Totals totals, int bills, int accounts) {

    static ExportPage of(List<Bill> bills, BillRows writer, TariffBook book) {
        Map<BillFile, byte[]> rows = new EnumMap<>(BillFile.class);
        for (BillFile file : BillFile.values()) {
            rows.put(file, writer.of(file, bills));
        }
        TotalsBuilder tally = new TotalsBuilder(book);
        bills.forEach(tally::add);
        long accounts = bills.stream()
                .filter(bill -> bill.input().account().isPresent())
                .count();
        return new ExportPage(rows, tally.totals(), bills.size(), Math.toIntExact(accounts));
    }

    /** Starts with a checksum of the rest. */
    byte[] toBytes() {
        List<byte[]> parts = new ArrayList<>(rows.values());
        parts.add(TotalsFormat.pack(totals).getBytes(UTF_8));
        byte[] bytes = new byte
                [(3 + parts.size()) * Integer.BYTES
                        + parts.stream().mapToInt(part -> part.length).sum()];
        ByteBuffer out = ByteBuffer.wrap(bytes).putInt(0).putInt(bills).putInt(accounts);
        parts.forEach(part -> out.putInt(part.length).put(part));
        out.putInt(0, checksum(bytes));
        return bytes;
    }

    /** Empty if a kill or a power cut left the bytes damaged. */
    static Optional<ExportPage> fromBytes(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        if (bytes.length <= Integer.BYTES || in.getInt() != checksum(bytes)) {
            return Optional.empty();
        }
        int bills = in.getInt();
        int accounts = in.getInt();
        Map<BillFile, byte[]> rows = new EnumMap<>(BillFile.class);
        for (BillFile file : BillFile.values()) {
            rows.put(file, part(in));
        }
        return Optional.of(new ExportPage(rows, TotalsFormat.unpack(new String(part(in), UTF_8)), bills, accounts));
    }

    private static byte[] part(ByteBuffer in) {
        byte[] part = new byte[in.getInt()];
        in.get(part);
        return part;
    }

    private static int checksum(byte[] bytes) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, Integer.BYTES, bytes.length - Integer.BYTES);
        return (int) crc.getValue();
    }
}
